name: { en: ГОСТ 14249-89, ru: ГОСТ 14249-89 }
title:
  en: ГОСТ 14249-89. Vessels and apparatus. Norms and methods of strength calculation (superseded by ГОСТ 34233; single formulas, restored from published transcriptions of its successors)
  ru: ГОСТ 14249-89. Сосуды и аппараты. Нормы и методы расчёта на прочность (заменён ГОСТ 34233; отдельные формулы, восстановленные по опубликованным переложениям заменивших его стандартов)
