name: { en: РТМ 108.020.33-86, ru: РТМ 108.020.33-86 }
title:
  en: РТМ 108.020.33-86. Labyrinth seals of stationary steam and gas turbines and compressors. Design and calculation
  ru: РТМ 108.020.33-86. Уплотнения лабиринтные стационарных паровых и газовых турбин и компрессоров. Проектирование и расчёт
