constraints:
  - require: 0.999 <= totalTimeShare <= 1.001
    blame: spectrum
    message:
      en: "the time shares add up to {totalTimeShare}; make them add up to 1"
      ru: "сумма долей времени равна {totalTimeShare}, а должна быть равна 1"
  - require: gapToStatedLoad < 1e-9
    blame: spectrum
    message:
      en: the stated load is the largest that acts for long, so give one step a loadRatio of 1
      ru: расчётной считается наибольшая длительно действующая нагрузка, поэтому у одной из ступеней loadRatio должно быть равно 1
  - each: spectrum
    when: loadRatio == 1
    require: speedRatio <= 1
    blame: spectrum.NAME.speedRatio
    message:
      en: the stated speed is the one under the stated load; state the higher speed, and keep this ratio at most 1
      ru: расчётная частота вращения относится к расчётной нагрузке; задайте большую частоту, чтобы эта доля не превышала 1
