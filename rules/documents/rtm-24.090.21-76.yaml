name: { en: РТМ 24.090.21-76, ru: РТМ 24.090.21-76 }
title:
  en: РТМ 24.090.21-76. Hoisting cranes. Rope drums. Method of calculation
  ru: РТМ 24.090.21-76. Краны грузоподъёмные. Барабаны канатные. Метод расчёта
