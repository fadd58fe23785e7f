constraints:
  - when: welding.process == 'manual'
    require: welding.penetration <= 0.7
    blame: welding.penetration
    message:
      en: manual welding gives no more than 0.7; remove it, or name the process
      ru: при ручной сварке он не больше 0,7; удалите его или укажите способ сварки
  - when: welding.process == 'mechanized'
    require: welding.penetration <= 0.9
    blame: welding.penetration
    message:
      en: mechanized welding gives no more than 0.9; lower it
      ru: при механизированной сварке он не больше 0,9; уменьшите его
