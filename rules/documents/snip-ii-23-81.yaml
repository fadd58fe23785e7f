name: { en: СНиП II-23-81*, ru: СНиП II-23-81* }
title:
  en: СНиП II-23-81*. Steel structures (superseded by СП 16.13330; single provisions, restored from published transcriptions)
  ru: СНиП II-23-81*. Стальные конструкции (заменён СП 16.13330; отдельные положения, восстановленные по опубликованным переложениям)
