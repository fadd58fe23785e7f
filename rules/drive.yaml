source: { document: kirkach, clause: "1.5" }
severity: error
category: practice

rules:
  - name: motor-power
    title: { en: Power of the motor, ru: Мощность электродвигателя }
    source: { formula: "1.7" }
    category: strength
    require: motorPower >= requiredPower
    adjust: [motor.type, motor.power]

  - name: starting-torque
    title: { en: Starting torque of the motor, ru: Пусковой момент двигателя }
    category: strength
    require: startingTorqueRatio > startingFactor
    adjust: [motor.type, motor.startingTorqueRatio]

  - name: ratio-deviation
    title: { en: Deviation of the overall ratio, ru: Отклонение общего передаточного числа }
    source: { clause: "2.2.4, 2.3.3" }
    require: ratioDeviation <= 4 %
    adjust: [shafts.NAME.ratio]

  - name: reducer-ratio
    title: { en: Deviation of the reducer's ratio, ru: Отклонение передаточного числа редуктора }
    severity: warning
    guards:
      - unless: given(reducerRatio)
        status: not-applicable
        reason: { en: no nominal ratio of a reducer is given, ru: номинальное передаточное число редуктора не задано }
      - when: reducerType == 'other'
        status: out-of-range
        reason:
          en: the source limits the deviation only for up to three stages of gears, or a single worm stage
          ru: отклонение нормировано только для зубчатых редукторов до трёх ступеней и одноступенчатых червячных
    require: reducerDeviation <= allowedReducerDeviation
    adjust: [shafts.NAME.ratio]

  - name: motor-speed
    title: { en: Speed of the motor, ru: Частота вращения двигателя }
    severity: warning
    require: 750 rpm < motorSpeed <= 1500 rpm
    adjust: [motor.type, motor.speed]
    advice:
      en: The source advises a synchronous speed of 1000 or 1500 rpm.
      ru: Источник рекомендует синхронную частоту вращения 1000 или 1500 об/мин.

  - each: stages
    severity: warning
    rules:
      - name: stage-ratio
        title: { en: Ratio of a stage, ru: Передаточное число ступени }
        source: { clause: "1.3, 1.5" }
        guards:
          - unless: has(maxRatio)
            status: not-applicable
            reason: { en: the source gives no largest ratio for it, ru: предел для неё в источнике не дан }
        require: ratio <= maxRatio
        adjust: [shafts.NAME.ratio]

      - name: stage-efficiency
        title: { en: Assumed efficiency of a transmission, ru: Принятый КПД передачи }
        guards:
          - unless: given(efficiency)
            status: not-applicable
            reason: { en: the source's lowest efficiency is taken, ru: принят наименьший КПД по источнику }
          - when: efficiencyBasis == 'calculation'
            status: not-applicable
            reason: { en: the efficiency is calculated, ru: КПД получен расчётом }
          - unless: has(highestEfficiency)
            status: not-applicable
            reason: { en: the source gives no efficiency for it, ru: КПД такой передачи в источнике не дан }
        require: efficiency <= highestEfficiency
        adjust: [shafts.NAME.efficiency]

      - name: bearing-efficiency
        title: { en: Assumed efficiency of the bearings, ru: Принятый КПД подшипников }
        guards:
          - unless: given(bearingEfficiency)
            status: not-applicable
            reason: { en: the source's lowest efficiency is taken, ru: принят наименьший КПД по источнику }
        require: bearingEfficiency <= highestBearingEfficiency
        adjust: [shafts.NAME.bearingEfficiency]

      - name: belt-position
        title: { en: Belt on the fast stage, ru: Ременная передача на быстроходной ступени }
        source: { clause: "2.1" }
        guards:
          - unless: transmission in ['flat-belt', 'v-belt', 'poly-v-belt']
            status: not-applicable
            reason: { en: it is not a belt, ru: передача не ременная }
        require: not followsGears
        adjust: [shafts.NAME.drivenBy]
        advice:
          en: Put the belt between the motor and the gears, where the torque is least.
          ru: Поставьте ременную передачу между двигателем и редуктором, где момент наименьший.

constraints:
  - when: given(output.force)
    require: given(output.linearSpeed)
    blame: output.force
    message:
      en: a pull needs a linear speed; give linearSpeed in place of speed
      ru: к тяговому усилию нужна линейная скорость; задайте linearSpeed вместо speed
  - when: given(output.linearSpeed)
    require: given(output.drumDiameter) or given(output.chainPitch) or given(output.sprocketTeeth)
    blame: output.linearSpeed
    message:
      en: a linear speed needs a drum or a sprocket; give drumDiameter, or chainPitch and sprocketTeeth
      ru: к линейной скорости нужен барабан или звёздочка; задайте drumDiameter либо chainPitch и sprocketTeeth
  - when: given(output.chainPitch) or given(output.sprocketTeeth)
    require: not given(output.drumDiameter)
    blame: output.drumDiameter
    message:
      en: both a drum and a sprocket are given; remove one of them
      ru: заданы и барабан, и звёздочка; оставьте что-то одно
  - when: given(reducerRatio)
    require: reducerType != 'none'
    blame: reducerRatio
    message:
      en: the drive has no cylindrical-gear, bevel-gear or worm-gear stage, and so no reducer; remove this line
      ru: в приводе нет ступеней cylindrical-gear, bevel-gear или worm-gear, то есть нет редуктора; удалите эту строку
  - each: shafts
    require: link != 'named-motor'
    blame: shafts.NAME
    message:
      en: the name "motor" stands for the motor's own shaft; give this one another
      ru: имя «motor» занято валом двигателя; назовите этот вал иначе
  - each: shafts
    require: link != 'unknown-driver'
    blame: shafts.NAME.drivenBy
    message:
      en: there is no shaft "{drivenBy}"; write motor, or the name of another shaft
      ru: вала «{drivenBy}» нет; укажите motor или имя другого вала
  - each: shafts
    require: link != 'branch'
    blame: shafts.NAME.drivenBy
    message:
      en: another shaft is driven by "{drivenBy}" already; put the shafts in one line without branches
      ru: от «{drivenBy}» уже приводится другой вал; выстройте валы в одну цепь без ответвлений
  - each: shafts
    require: link != 'loop'
    blame: shafts.NAME.drivenBy
    message:
      en: this shaft ends up driving itself; lead the line back to motor
      ru: этот вал в итоге приводит сам себя; цепь валов должна начинаться с motor
  - each: shafts
    when: transmission == 'coupling'
    require: inputs.shafts.NAME.ratio == 1
    blame: shafts.NAME.ratio
    message:
      en: a coupling's ratio is 1; remove this one, or name the transmission that has it
      ru: передаточное число муфты равно 1; удалите его или укажите другую передачу
  - each: shafts
    when: given(efficiencyBasis) and efficiencyBasis == 'calculation'
    require: transmission == 'worm-gear' and given(efficiency)
    blame: shafts.NAME.efficiencyBasis
    message:
      en: only a worm-gear has a calculated efficiency, and it must be given; give it, or remove this line
      ru: КПД рассчитывают только для worm-gear, и он должен быть задан; задайте его или удалите эту строку
