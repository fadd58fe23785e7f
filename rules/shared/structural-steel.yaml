constraints:
  - require: isKnownSteel
    blame: material.grade
    message:
      en: the tables do not list this grade; use one of С235, С245, С255, С275, С285, С345, С345К, С375, С390, С440, 09Г2С, Ст3, 14Г2, 10Г2С1, 10ХСНД, or give material.yieldStrength
      ru: этой марки нет в таблицах; допустимы С235, С245, С255, С275, С285, С345, С345К, С375, С390, С440, 09Г2С, Ст3, 14Г2, 10Г2С1, 10ХСНД, либо задайте material.yieldStrength
  - require: material.tensileStrength > baseYieldStrength
    blame: material.tensileStrength
    message:
      en: "the tensile strength must exceed the yield strength, {baseYieldStrength}"
      ru: "временное сопротивление должно быть больше предела текучести, {baseYieldStrength}"
