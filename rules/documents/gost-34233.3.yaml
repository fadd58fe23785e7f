name: { en: ГОСТ 34233.3-2017, ru: ГОСТ 34233.3-2017 }
title:
  en: ГОСТ 34233.3-2017. Vessels and apparatus. Reinforcement of openings in shells and heads (single formulas, restored from published transcriptions)
  ru: ГОСТ 34233.3-2017. Сосуды и аппараты. Укрепление отверстий в обечайках и днищах (отдельные формулы, восстановленные по опубликованным переложениям)
