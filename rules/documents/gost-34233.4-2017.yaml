name: { en: ГОСТ 34233.4-2017, ru: ГОСТ 34233.4-2017 }
title:
  en: ГОСТ 34233.4-2017. Vessels and apparatus. Strength and tightness of flange joints. Known from three public programs that implement it, not from its text
  ru: ГОСТ 34233.4-2017. Сосуды и аппараты. Расчёт на прочность и герметичность фланцевых соединений. Учтён по трём открытым программам, а не по тексту стандарта
