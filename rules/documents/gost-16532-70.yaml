name: { en: ГОСТ 16532-70, ru: ГОСТ 16532-70 }
title:
  en: ГОСТ 16532-70. Cylindrical involute external gear pairs. Calculation of geometry
  ru: ГОСТ 16532-70. Передачи зубчатые цилиндрические эвольвентные внешнего зацепления. Расчёт геометрии
