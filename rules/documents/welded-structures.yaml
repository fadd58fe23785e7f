name: { en: Welded structures textbook, ru: Учебник по сварным конструкциям }
title:
  en: A college textbook on the calculation and design of welded structures, in Kazakh, 2014 (the copy used lacks its title page)
  ru: Учебник для колледжей по расчёту и проектированию сварных конструкций, на казахском языке, 2014 (в использованном экземпляре нет титульного листа)
