source: { document: kirkach }
severity: error
category: strength

rules:
  - name: thread-wear
    title: { en: Wear of the thread, ru: Износостойкость резьбы }
    source: { formula: "9.15" }
    category: life
    require: threadPressure <= allowablePressure
    adjust: [thread.diameter, nut.height]

  - name: self-locking
    title: { en: Self-locking, ru: Самоторможение }
    source: { formula: "9.1" }
    category: geometry
    guards:
      - unless: mustSelfLock
        status: not-applicable
        reason: { en: the screw need not lock itself, ru: самоторможение не требуется }
    require: leadAngle < lockingAngle
    adjust: [thread.pitch, thread.starts]

  - name: back-driving
    title: { en: Back-driving, ru: Обратимость передачи }
    source: { clause: "9.3.2" }
    category: geometry
    guards:
      - unless: backDriven
        status: not-applicable
        reason: { en: the axial force need not turn the screw, ru: осевая сила не должна вращать винт }
    require: leadAngle >= 2 * frictionAngle
    adjust: [thread.starts]

  - name: thread-profile
    title: { en: Profile for a reversing load, ru: Профиль резьбы при реверсивной нагрузке }
    source: { clause: "9.3.1" }
    severity: warning
    category: practice
    guards:
      - unless: reversing
        status: not-applicable
        reason: { en: the load acts one way, ru: нагрузка односторонняя }
    require: thread.profile != 'buttress'
    adjust: [thread.profile]
    advice:
      en: A buttress thread is for a load that acts one way; use a trapezoidal one.
      ru: Упорная резьба предназначена для односторонней нагрузки; примените трапецеидальную.

  - name: screw-strength
    title: { en: Strength of the screw, ru: Прочность винта }
    source: { formula: "9.24" }
    require: equivalentStress <= allowableStress
    adjust: [thread.diameter, material.yieldStrength]

  - category: stability
    guards:
      - unless: compressed
        status: not-applicable
        reason: { en: the screw is only pulled, ru: винт работает только на растяжение }
    rules:
      - name: buckling
        title: { en: Buckling of the screw, ru: Устойчивость винта }
        source: { formula: "9.23" }
        require: axialLoad <= allowableLoad
        adjust: [thread.diameter]

      - name: elastic-buckling
        title: { en: Euler buckling of the screw, ru: Устойчивость винта по Эйлеру }
        source: { document: normcheck }
        require: axialLoad <= eulerLoad / 3
        adjust: [thread.diameter]

      - name: jack-length
        title: { en: Length of a jack's screw, ru: Длина винта домкрата }
        source: { clause: "9.6" }
        severity: warning
        category: geometry
        guards:
          - &jack
            unless: application == 'jack'
            status: not-applicable
            reason: { en: this is not a jack, ru: механизм не является домкратом }
        require: bucklingLength <= 10 * thread.diameter
        adjust: [screw.lift, thread.diameter]

  - name: nut-turns
    title: { en: Turns in the nut, ru: Число витков в гайке }
    source: { formula: 9.17′ }
    category: geometry
    require: turns <= 12
    adjust: [thread.pitch, nut.height]
    advice:
      en: Further turns carry little. If a lower nut would wear, take a larger thread or a better material for the nut.
      ru: Лишние витки почти не нагружены. Если низкая гайка не проходит по износу, увеличьте резьбу или смените материал гайки.

  - name: nut-height
    title: { en: Relative height of the nut, ru: Коэффициент высоты гайки }
    source: { formula: "9.15" }
    severity: warning
    category: geometry
    require: leastHeightRatio <= nutHeightRatio <= largestHeightRatio
    adjust: [nut.height]

  - name: nut-tension
    title: { en: Strength of the nut's body, ru: Прочность тела гайки }
    source: { formula: "9.18" }
    require: nut.outerDiameter >= requiredNutDiameter
    adjust: [nut.outerDiameter]

  - guards:
      - unless: application == 'jack' or given(nut.flange)
        status: not-applicable
        reason: { en: the nut has no flange, ru: у гайки нет фланца }
    rules:
      - name: flange-crushing
        title: { en: Crushing of the nut's flange, ru: Смятие фланца гайки }
        source: { formula: "9.20" }
        require: nut.flange.diameter >= requiredFlangeDiameter
        adjust: [nut.flange.diameter]

      - name: flange-shear
        title: { en: Shear of the nut's flange, ru: Срез фланца гайки }
        source: { formula: "9.22" }
        require: flangeShearStress <= allowableShear
        adjust: [nut.flange.height]

      - name: flange-height
        title: { en: Height of the nut's flange, ru: Высота фланца гайки }
        source: { formula: "9.21" }
        severity: warning
        category: geometry
        require: 0.25 <= flangeHeightRatio <= 0.3
        adjust: [nut.flange.height]

  - name: iron-nut-speed
    title: { en: Sliding speed of an iron nut, ru: Скорость скольжения чугунной гайки }
    source: { clause: "9.5" }
    severity: warning
    category: practice
    guards:
      - unless: ironNut
        status: not-applicable
        reason: { en: the nut is of bronze, ru: гайка бронзовая }
      - unless: given(speed)
        status: not-applicable
        reason: { en: no speed is given, ru: частота вращения не задана }
    require: slidingSpeed < 2 m/s
    adjust: [nut.material.type]

  - name: thrust-pressure
    title: { en: Pressure on the ring face, ru: Давление на кольцевой пяте }
    source: { clause: "9.9" }
    severity: warning
    guards:
      - unless: given(thrust) and thrust.type == 'ring'
        status: not-applicable
        reason: { en: there is no ring face, ru: кольцевой пяты нет }
    require: thrustPressure <= thrust.allowablePressure
    adjust: [thrust.outerDiameter]

  - name: handle-length
    title: { en: Length of the handle, ru: Длина рукоятки }
    source: { formula: "9.27" }
    category: geometry
    guards:
      - unless: given(handle)
        status: not-applicable
        reason: { en: there is no handle, ru: рукоятки нет }
    require: handle.length >= requiredHandleLength
    adjust: [handle.length]

  - name: handle-strength
    title: { en: Strength of the handle, ru: Прочность рукоятки }
    source: { formula: "9.28" }
    guards:
      - unless: given(handle.diameter)
        status: not-applicable
        reason: { en: no diameter of a handle is given, ru: диаметр рукоятки не задан }
    require: handle.diameter >= requiredHandleDiameter
    adjust: [handle.diameter]

  - name: drive-power
    title: { en: Power of the drive, ru: Мощность привода }
    source: { formula: "9.30" }
    category: practice
    guards:
      - unless: given(drive)
        status: not-applicable
        reason: { en: there is no motor, ru: двигателя нет }
    require: drive.power >= requiredPower
    adjust: [drive.power]

  - source: { clause: "9.9" }
    guards: [*jack]
    rules:
      - name: body-compression
        title: { en: Compression of the jack's body, ru: Сжатие корпуса домкрата }
        require: bodyStress <= allowableCompression
        adjust: [body.thickness]

      - name: base-pressure
        title: { en: Pressure under the jack, ru: Давление на опору домкрата }
        require: base.outerDiameter >= requiredBaseDiameter
        adjust: [base.outerDiameter]

  - name: allowable-in-range
    title: { en: Allowable stresses within the recommended ranges, ru: Допускаемые напряжения не выше рекомендуемых }
    source: { clause: "9.8", table: "9.4" }
    severity: warning
    category: practice
    guards:
      - unless: has(allowableExcess)
        status: not-applicable
        reason: { en: no figure is given in place of a recommended one, ru: рекомендуемые значения не заменялись }
    require: allowableExcess <= 1
    adjust:
      - thread.allowablePressure
      - nut.allowableTension
      - nut.allowableCrushing
      - nut.allowableShear
      - handle.allowableStress
      - body.allowableStress

constraints:
  - require: not (backDriven and mustSelfLock)
    blame: backDriven
    message:
      en: "a screw that locks itself cannot be back-driven; remove this, or give selfLocking: false"
      ru: "самотормозящая передача необратима; удалите этот признак или задайте selfLocking: false"
  - require: rootDiameter > 0 mm
    blame: thread.pitch
    message:
      en: "this pitch leaves no core in a screw of {thread.diameter}; give the pitch, not the lead"
      ru: "при таком шаге у винта диаметром {thread.diameter} не остаётся тела; задайте шаг, а не ход"
  - require: meanDiameter < thread.diameter
    blame: thread.meanDiameter
    message:
      en: "give less than the outer diameter, {thread.diameter}"
      ru: "средний диаметр должен быть меньше наружного, {thread.diameter}"
  - require: rootDiameter < meanDiameter
    blame: thread.rootDiameter
    message:
      en: "the root diameter, {rootDiameter}, must be less than the mean one, {meanDiameter}; check both"
      ru: "внутренний диаметр, {rootDiameter}, должен быть меньше среднего, {meanDiameter}; проверьте оба"
  - require: leadAngle + frictionAngle < 90 deg
    blame: thread.starts
    message:
      en: "no torque can drive a thread with a lead angle of {leadAngle}; give fewer starts"
      ru: "при угле подъёма {leadAngle} передача заклинивается; уменьшите число заходов"
  - require: nut.outerDiameter > thread.diameter
    blame: nut.outerDiameter
    message:
      en: "make the nut wider than its thread, {thread.diameter}"
      ru: "наружный диаметр гайки должен быть больше диаметра резьбы, {thread.diameter}"
  - require: nut.flange.diameter > nut.outerDiameter
    blame: nut.flange.diameter
    message:
      en: "make the flange wider than the nut, {nut.outerDiameter}"
      ru: "диаметр фланца должен быть больше диаметра гайки, {nut.outerDiameter}"
  - require: nut.flange.height < nut.height
    blame: nut.flange.height
    message:
      en: "make the flange lower than the nut, {nut.height}"
      ru: "высота фланца должна быть меньше высоты гайки, {nut.height}"
  - require: thrust.innerDiameter < thrust.outerDiameter
    blame: thrust.innerDiameter
    message:
      en: "make the thrust face's bore smaller than its outer diameter, {thrust.outerDiameter}"
      ru: "внутренний диаметр пяты должен быть меньше наружного, {thrust.outerDiameter}"
  - require: handle.headDiameter < 2 * handle.length
    blame: handle.headDiameter
    message:
      en: "a handle of {handle.length} must reach beyond the head; measure it from the screw's axis"
      ru: "рукоятка длиной {handle.length} должна выступать из головки; её длину отсчитывают от оси винта"
  - require: base.innerDiameter < base.outerDiameter
    blame: base.innerDiameter
    message:
      en: "make the base's bore smaller than its outer diameter, {base.outerDiameter}"
      ru: "внутренний диаметр опоры должен быть меньше наружного, {base.outerDiameter}"
