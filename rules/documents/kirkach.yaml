name: { en: Kirkach and Balasanyan, ru: "Киркач, Баласанян" }
title:
  en: Kirkach N. F., Balasanyan R. A. Calculation and design of machine parts («Расчет и проектирование деталей машин»). 3rd ed., 1991
  ru: Киркач Н. Ф., Баласанян Р. А. Расчет и проектирование деталей машин. 3-е изд., 1991
