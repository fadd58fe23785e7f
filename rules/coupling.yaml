source: { document: kirkach }
severity: error
category: practice

rules:
  - name: torque-rating
    title: { en: Design torque, ru: Расчётный момент муфты }
    source: { clause: "7.1" }
    category: strength
    guards:
      - when: has(isTenfold) and isTenfold
        status: out-of-range
        reason:
          en: "table 31 prints its ratings ten times too high; this size is rated at {tenthOfRating}"
          ru: "в табл. 31 моменты завышены вдесятеро; номинальный момент этого типоразмера — {tenthOfRating}"
    require: designTorque <= ratedTorque
    adjust: [ratedTorque]

  - name: service-factor
    title: { en: Service factor for the machine, ru: Коэффициент запаса не ниже табличного }
    source: { table: "7.1" }
    guards:
      - unless: given(serviceFactor)
        status: not-applicable
        reason: { en: the factor is taken from the table, ru: коэффициент принят по таблице }
      - unless: given(machine)
        status: not-applicable
        reason: { en: the driven machine is not named, ru: приводимая машина не указана }
    require: serviceFactor >= minServiceFactor
    adjust: [serviceFactor]

  - name: standard-size
    title: { en: A size from the table, ru: Типоразмер из таблицы }
    source: { table: 31–38 }
    severity: warning
    guards:
      - when: type == 'other' or (given(limits.speed) and given(limits.bore))
        status: not-applicable
        reason: { en: the coupling is taken from a catalogue, ru: муфта принята по каталогу }
    require: inRange(tabulatedRating)
    adjust: [ratedTorque]
    advice:
      en: Take a tabulated rating, or give the catalogue's limits.speed and limits.bore.
      ru: Примите табличный момент или задайте limits.speed и limits.bore по каталогу.

  - name: speed-limit
    title: { en: Speed, ru: Частота вращения }
    source: { table: 31–38 }
    require: speed <= maxSpeed
    adjust: [type]

  - name: bore
    title: { en: Shaft diameter for the size, ru: Диаметр вала для типоразмера }
    source: { clause: "7.1", table: 31–38 }
    category: geometry
    require: shaftDiameter <= maxBore
    adjust: [ratedTorque]

  - name: peak-torque
    title: { en: Torque at a short overload, ru: Момент при кратковременной перегрузке }
    source: { table: "38" }
    category: strength
    guards:
      - unless: type == 'tyre' or given(limits.peakTorque)
        status: not-applicable
        reason:
          en: the source limits the peak torque of a tyre coupling only
          ru: источник ограничивает кратковременный момент только для муфты с упругой оболочкой
      - unless: given(peakFactor)
        status: not-applicable
        reason: { en: no overload is given, ru: перегрузка не задана }
    require: peakTorque <= maxPeakTorque
    adjust: [ratedTorque]

  - category: geometry
    source: { table: 32–38 }
    guards:
      - when: type == 'gear'
        status: not-applicable
        reason:
          en: a gear coupling is checked by the tilt of its hubs
          ru: зубчатую муфту проверяют по перекосу втулок
    rules:
      - name: radial-misalignment
        title: { en: Radial misalignment, ru: Радиальное смещение валов }
        guards:
          - when: type in ['slider', 'other'] and not given(misalignment.radial) and not given(limits.radial)
            status: not-applicable
            reason: { en: neither an offset nor its limit is stated, ru: "не заданы ни смещение, ни его предел" }
        require: misalignment.radial <= maxRadial
        adjust: [misalignment.radial, type]

      - name: angular-misalignment
        title: { en: Angular misalignment, ru: Угловое смещение валов }
        guards:
          - when: type in ['slider', 'other'] and not given(misalignment.angular) and not given(limits.angular)
            status: not-applicable
            reason: { en: neither an angle nor its limit is stated, ru: "не заданы ни угол, ни его предел" }
        require: misalignment.angular <= maxAngular
        adjust: [misalignment.angular, type]

  - name: axial-misalignment
    title: { en: Axial misalignment, ru: Осевое смещение валов }
    source: { table: "38" }
    category: geometry
    guards:
      - unless: type == 'tyre' or given(limits.axial)
        status: not-applicable
        reason:
          en: the source limits the axial displacement of a tyre coupling only
          ru: источник ограничивает осевое смещение только для муфты с упругой оболочкой
    require: misalignment.axial <= maxAxial
    adjust: [misalignment.axial]

  - name: hub-tilt
    title: { en: Tilt of a gear coupling's hub, ru: Перекос втулки зубчатой муфты }
    source: { clause: "7.2" }
    category: geometry
    guards:
      - unless: type == 'gear'
        status: not-applicable
        reason: { en: it is not a gear coupling, ru: муфта не зубчатая }
    require: hubTilt <= 0.5 deg
    adjust: [misalignment.radial, misalignment.angular]
    advice:
      en: Enter a gear coupling whose catalogue allows more than 30′ as the type other.
      ru: Зубчатую муфту, для которой каталог допускает более 30′, задайте с типом other.

  - name: chain-duty
    title: { en: Character of a chain coupling's load, ru: Характер нагрузки цепной муфты }
    source: { clause: "7.2" }
    guards:
      - unless: type == 'chain'
        status: not-applicable
        reason: { en: it is not a chain coupling, ru: муфта не цепная }
    require: not isReversing and not isFluctuating
    adjust: [type]
    advice:
      en: A chain coupling has backlash, and suits neither a reversing nor a fluctuating load.
      ru: Из-за зазоров цепная муфта непригодна для реверсивной и динамической нагрузки.

  - severity: warning
    rules:
      - name: rim-speed
        title: { en: Rim speed of a pin coupling, ru: Окружная скорость МУВП }
        source: { clause: "7.4" }
        guards:
          - unless: type == 'pin'
            status: not-applicable
            reason: { en: it is not a pin coupling, ru: муфта не втулочно-пальцевая }
        require: rimSpeed <= 30 m/s
        adjust: [type]

      - name: hub-hardness
        title: { en: Hardness of the hubs' teeth, ru: Твёрдость зубьев полумуфт }
        source: { clause: "7.2", table: "32" }
        guards:
          - unless: given(hub.hardness)
            status: not-applicable
            reason: { en: no hardness is stated, ru: твёрдость не задана }
        require: minHubHardness <= hub.hardness <= 45 HRC
        adjust: [hub.hardness]

      - name: sleeve-hardness
        title: { en: Hardness of the sleeve's teeth, ru: Твёрдость зубьев обоймы }
        source: { clause: "7.2" }
        guards:
          - unless: given(sleeve.hardness)
            status: not-applicable
            reason: { en: no hardness is stated, ru: твёрдость не задана }
        require: 45 HRC <= sleeve.hardness <= 55 HRC
        adjust: [sleeve.hardness]

      - name: rubber-strength
        title: { en: Strength of the bushes' rubber, ru: Прочность резины втулок }
        source: { clause: "7.4" }
        guards:
          - unless: given(bush.material.tensileStrength)
            status: not-applicable
            reason: { en: no strength is stated, ru: предел прочности не задан }
        require: bush.material.tensileStrength >= 8 MPa
        adjust: [bush.material.tensileStrength]

constraints:
  - require: inputs.pitchDiameter > shaftDiameter
    blame: pitchDiameter
    message:
      en: "the pins or teeth must stand outside the shaft; give more than {shaftDiameter}"
      ru: "пальцы или зубья должны находиться снаружи вала; задайте более {shaftDiameter}"
  - require: inputs.pitchDiameter < outerDiameter
    blame: pitchDiameter
    message:
      en: "the pins must stand inside the coupling's outer diameter, {outerDiameter}; correct one of the two"
      ru: "пальцы должны находиться внутри наружного диаметра муфты, {outerDiameter}; исправьте один из диаметров"
  - when: not given(pitchDiameter)
    require: inputs.outerDiameter > pitchDiameter
    blame: outerDiameter
    message:
      en: "the coupling must be larger than the tabulated circle of its pins, {pitchDiameter}; give pitchDiameter too"
      ru: "муфта должна быть больше табличной окружности центров пальцев, {pitchDiameter}; задайте также pitchDiameter"
  - require: inputs.outerDiameter > shaftDiameter
    blame: outerDiameter
    message:
      en: "the coupling must be larger than its shaft; give more than {shaftDiameter}"
      ru: "муфта должна быть больше вала; задайте более {shaftDiameter}"
