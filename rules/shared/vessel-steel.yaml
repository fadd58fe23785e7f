constraints:
  - when: given(material.grade) and not given(material.allowableStress)
    require: isListedSteel
    blame: material.grade
    message:
      en: the tables do not list this grade; use one of Ст3, 10, 20, 20К, 09Г2С, 16ГС, 17ГС, 17Г1С, 10Г2С1, 15ХМ, 12Х18Н10Т, 10Х17Н13М2Т, or give material.allowableStress
      ru: этой марки нет в таблицах; допустимы Ст3, 10, 20, 20К, 09Г2С, 16ГС, 17ГС, 17Г1С, 10Г2С1, 15ХМ, 12Х18Н10Т, 10Х17Н13М2Т, либо задайте material.allowableStress
