name: { en: Guide to flange joints, ru: Пособие по фланцевым соединениям }
title:
  en: A teaching guide to the design and calculation of flange joints after ГОСТ Р 52857.4-2007
  ru: Учебное пособие по конструированию и расчёту фланцевых соединений по ГОСТ Р 52857.4-2007
