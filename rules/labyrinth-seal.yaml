source: { document: rtm-108.020.33-86 }
severity: warning
category: geometry

rules:
  - name: radial-clearance
    title: { en: Radial clearance, ru: Радиальный зазор }
    source: { clause: "2.1.3, 3.2.4, 3.7" }
    severity: error
    require: clearance >= requiredClearance
    adjust: [clearance]
    advice:
      en: Or remove the cause of an addition, with replaceable fins, thermal grooves or a flexible mounting.
      ru: "Либо устраните причину добавки: примените сменные гребни, тепловые канавки или гибкое крепление."

  - name: preferred-type
    title: { en: Preferred type, ru: Область предпочтительного применения }
    source: { clause: "2.2.2", table: "3" }
    category: practice
    require: isPreferredType
    adjust: [type]
    advice:
      en: Table 3 prefers another type for this clearance and axial run.
      ru: При таких зазоре и осевом разбеге табл. 3 рекомендует другой тип.

  - name: flexible-mounting
    title: { en: Flexible mounting of the stator's parts, ru: Гибкое крепление статорных элементов }
    source: { clause: "3.2.3" }
    category: practice
    guards:
      - &radial
        unless: radial
        status: not-applicable
        reason: { en: the seal is contactless, ru: уплотнение бесконтактное }
    require: mounting == 'flexible' or (fin.location == 'rotor' and not machine.flexibleRotor)
    adjust: [mounting]
    advice:
      en: With fins on the stator, or a flexible rotor, mount the stator's parts on springs.
      ru: При гребнях на статоре или гибком вале статорные элементы следует крепить на пружинах.

  - name: fin-height
    title: { en: Fin height, ru: Высота гребней }
    source: { clause: "2.3.1, 2.6.1, 2.7" }
    guards:
      - when: type in ['stepped', 'stepped-multi']
        status: not-applicable
        reason: { en: the steps set the fins' height, ru: высоту гребней определяют выступы }
    require: fin.height >= leastFinHeight and (type == 'straight' or fin.height <= greatestFinHeight)
    adjust: [fin.height]

  - guards:
      - unless: type in ['stepped', 'stepped-multi']
        status: not-applicable
        reason: { en: the seal has no steps, ru: выступов нет }
    source: { clause: "2.4.1, 2.5.1" }
    rules:
      - name: step-height
        title: { en: Step height, ru: Высота выступов }
        require: 3 * clearance <= step.height <= axialRun / 2
        adjust: [step.height]

      - name: step-width
        title: { en: Step width, ru: Ширина выступов }
        require: step.width >= leastStepWidth
        adjust: [step.width]

  - name: short-fin-pitch
    title: { en: Pitch of the short fins, ru: Шаг коротких гребней }
    source: { clause: "2.5.1" }
    guards:
      - unless: type == 'stepped-multi'
        status: not-applicable
        reason: { en: the seal is not of type В, ru: уплотнение не относится к типу В }
    require: shortFinPitch >= 3 * clearance
    adjust: [step.shortFinPitch]

  - name: tip-gap
    title: { en: Gap or overlap of the fins' tips, ru: Просвет или перекрыша гребней }
    source: { clause: "2.7.4, 2.7.5" }
    guards:
      - when: radial
        status: not-applicable
        reason: { en: the seal is not contactless, ru: уплотнение не бесконтактное }
    require: leastFloorClearance <= clearance <= greatestFloorClearance
    adjust: [clearance]

  - name: abradable-pitch
    title: { en: Pitch of fins against an abradable lining, ru: Шаг гребней против легкоизнашиваемых вставок }
    source: { clause: "3.2.4" }
    severity: error
    guards:
      - unless: type == 'straight' and abradable and throttles > 1
        status: not-applicable
        reason:
          en: this is no straight seal of several fins against an abradable lining
          ru: это не прямоточное уплотнение с несколькими гребнями против легкоизнашиваемых вставок
    require: pitch > axialRun
    adjust: [pitch]

  - name: fin-strength
    title: { en: Bending strength of the fins, ru: Прочность гребней на изгиб }
    source: { clause: "3.3" }
    severity: error
    category: strength
    require: finStress <= allowableFinStress
    adjust: [fin.thickness, throttles]

  - name: fin-temperature
    title: { en: Working temperature of the fins' material, ru: Рабочая температура материала гребней }
    source: { clause: "3.4.2", table: "6" }
    severity: error
    category: practice
    require: inletTemperature <= maxFinTemperature
    adjust: [material.grade]

  - guards:
      - *radial
      - when: fin.location == 'rotor'
        status: not-applicable
        reason: { en: no fins rub on the rotor, ru: статорных гребней нет }
      - unless: thermalCompensation == 'grooves'
        status: not-applicable
        reason: { en: the rotor has no thermal grooves, ru: тепловых канавок на роторе нет }
    rules:
      - name: groove-depth
        title: { en: Depth of the thermal grooves, ru: Глубина термокомпенсационных канавок }
        source: { clause: "3.5.2" }
        severity: error
        require: grooves.depth >= requiredGrooveDepth
        adjust: [grooves.depth]

      - name: groove-pitch
        title: { en: Pitch of the thermal grooves, ru: Шаг термокомпенсационных канавок }
        source: { clause: "3.5.3" }
        require: grooves.pitch <= 5 * grooves.depth
        adjust: [grooves.pitch]

  - guards:
      - *radial
      - unless: mounting == 'flexible'
        status: not-applicable
        reason: { en: the mounting is rigid, ru: крепление жёсткое }
    rules:
      - name: segment-play
        title: { en: Play of the segments, ru: Люфт сегментов }
        source: { clause: "3.6.2" }
        require: segment.play >= requiredPlay
        adjust: [segment.play]

      - name: segment-chord
        title: { en: Chord of a segment, ru: Хорда сегмента }
        source: { clause: "3.6.3" }
        require: segment.chord <= 250 mm
        adjust: [segment.chord]

      - name: segment-seating
        title: { en: A segment returns to its seat, ru: Отсутствие зависания сегмента }
        source: { clause: "3.6.5" }
        severity: error
        category: stability
        require: seatingForce > frictionForce
        adjust: [segment.width, segment.thickness, segment.overhang]

      - name: segment-spring
        title: { en: Force of a segment's springs, ru: Усилие пружин сегмента }
        source: { clause: "3.6.6" }
        category: practice
        require: segment.springForce >= requiredSpringForce
        adjust: [segment.springForce]

  - severity: error
    category: practice
    rules:
      - name: leakage
        title: { en: Leakage, ru: Протечка }
        source: { clause: "5.3" }
        guards:
          - unless: given(permittedLeakage)
            status: not-applicable
            reason: &no-limit
              en: no limit is given, and the source sets none
              ru: допускаемая протечка не задана, а источник её не нормирует
        require: leakage <= permittedLeakage
        adjust: [throttles, clearance]

      - name: worn-leakage
        title: { en: Leakage of the worn seal, ru: Протечка изношенного уплотнения }
        source: { clause: "5.6.2" }
        guards:
          - unless: given(permittedWornLeakage)
            status: not-applicable
            reason: *no-limit
        require: wornLeakage <= permittedWornLeakage
        adjust: [throttles, clearance]

  - each: overlaps
    rules:
      - name: overlap
        title: { en: Overlap, ru: Перекрыша }
        source: { clause: "4.3.3" }
        require: overlap >= requiredOverlap
        adjust: [overlaps.NAME.overlap]

      - name: overlap-whirl
        title: { en: Tip overlap of a high-pressure rotor, ru: Периферийная перекрыша ротора ВД }
        source: { clause: "4.3.4" }
        guards:
          - unless: position == 'tip' and highPressureRotor
            status: not-applicable
            reason: { en: this is no tip overlap of a high-pressure rotor, ru: это не периферийная перекрыша ротора ВД }
        require: overlap >= 2 * axialGap
        adjust: [overlaps.NAME.overlap]

constraints:
  - require: outletPressure < inletPressure
    blame: outletPressure
    message:
      en: "the pressure must fall along the seal; give less than {inletPressure}, or swap the two sides"
      ru: "давление вдоль уплотнения должно падать; задайте менее {inletPressure} или поменяйте стороны местами"
  - when: type in ['stepped', 'stepped-multi']
    require: throttles >= 2
    blame: throttles
    message:
      en: a seal with steps has a long fin and a short one; give at least 2 throttles
      ru: в ступенчатом уплотнении есть длинный и короткий гребни; задайте не менее 2 дросселей
  - when: type in ['stepped', 'stepped-multi']
    require: fin.height > step.height
    blame: fin.height
    message:
      en: "give the height of the long fin, which exceeds the step's {step.height}"
      ru: "задайте высоту длинного гребня: она больше высоты выступа, {step.height}"
  - require: fin.tipThickness <= fin.thickness
    blame: fin.tipThickness
    message:
      en: "a fin cannot be thicker at its tip than at its root; give at most {fin.thickness}"
      ru: "кромка не может быть толще основания гребня; задайте не более {fin.thickness}"
  - when: type == 'straight' and throttles > 1
    require: pitch >= fin.thickness
    blame: pitch
    message:
      en: "the fins run into each other; make the pitch at least their thickness, {fin.thickness}"
      ru: "гребни накладываются друг на друга; шаг должен быть не меньше их толщины, {fin.thickness}"
  - when: type == 'stepped-multi'
    require: jetLength > 0
    blame: pitch
    message:
      en: "a step of {step.width} does not fit between the long fins; give half the distance between them"
      ru: "выступ шириной {step.width} не помещается между длинными гребнями; задайте половину расстояния между ними"
  - when: type == 'combined' or not radial
    require: fin.location == 'both'
    blame: fin.location
    message:
      en: a combined or contactless seal has fins on the rotor and the stator; write both
      ru: в комбинированном и бесконтактном уплотнениях гребни есть и на роторе, и на статоре; задайте both
  - require: machine.rotorDistance <= machine.rotorSpan / 2
    blame: machine.rotorDistance
    message:
      en: "measure to the nearer support, which is within half the span of {machine.rotorSpan}"
      ru: "задайте расстояние до ближайшей опоры: оно не больше половины пролёта, равного {machine.rotorSpan}"
  - require: machine.casingDistance <= machine.casingSpan / 2
    blame: machine.casingDistance
    message:
      en: "measure to the nearer support, which is within half the span of {machine.casingSpan}"
      ru: "задайте расстояние до ближайшей опоры: оно не больше половины пролёта, равного {machine.casingSpan}"
  - require: carrier.boreDiameter < carrier.outerDiameter
    blame: carrier.boreDiameter
    message:
      en: "make the bore smaller than the rim, {carrier.outerDiameter}"
      ru: "диаметр расточки должен быть меньше диаметра обода, {carrier.outerDiameter}"
  - require: segment.throttles <= throttles
    blame: segment.throttles
    message:
      en: "a segment cannot have more throttles than the whole seal; give at most {throttles}"
      ru: "в сегменте не может быть больше дросселей, чем во всём уплотнении; задайте не более {throttles}"
  - require: segment.overhang < segment.width
    blame: segment.overhang
    message:
      en: "make the overhang less than the segment's width, {segment.width}"
      ru: "вылет полочки должен быть меньше ширины сегмента, {segment.width}"
