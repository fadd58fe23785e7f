name: { en: СП 16.13330.2017, ru: СП 16.13330.2017 }
title:
  en: СП 16.13330.2017. Steel structures (single provisions, restored from published transcriptions)
  ru: СП 16.13330.2017. Стальные конструкции (отдельные положения, восстановленные по опубликованным переложениям)
