name: { en: СНиП 2.05.06-85*, ru: СНиП 2.05.06-85* }
title:
  en: СНиП 2.05.06-85*. Trunk pipelines (superseded by СП 36.13330; single formulas, restored from published transcriptions)
  ru: СНиП 2.05.06-85*. Магистральные трубопроводы (заменён СП 36.13330; отдельные формулы, восстановленные по опубликованным переложениям)
