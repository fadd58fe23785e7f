name: { en: normcheck's own rule, ru: собственное правило normcheck }
title:
  en: normcheck's own rules, from common practice; they are not in the source
  ru: Собственные правила normcheck, основанные на общей практике; в источнике их нет
