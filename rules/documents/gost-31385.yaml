name: { en: ГОСТ 31385, ru: ГОСТ 31385 }
title:
  en: ГОСТ 31385. Vertical cylindrical steel tanks for oil and oil products (single provisions, restored from published calculations)
  ru: ГОСТ 31385. Резервуары вертикальные цилиндрические стальные для нефти и нефтепродуктов (отдельные положения, восстановленные по опубликованным расчётам)
