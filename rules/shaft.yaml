source: { document: kirkach }
severity: error
category: strength

rules:
  - include: shared/load-spectrum

  - each: sections
    rules:
      - name: fatigue
        title: { en: Fatigue safety factor, ru: Запас выносливости }
        source: { clause: "5.1.3", formula: "5.5" }
        guards:
          - unless: bendingMoment > 0 or torque > 0
            status: not-applicable
            reason: { en: the section carries no moment or torque, ru: в сечении нет моментов }
          - unless: isStepDescribed
            status: not-checked
            reason:
              en: the diameter changes here, and a step is always a stress raiser; it needs fillet.radius
              ru: здесь меняется диаметр, а переход ступеней всегда является концентратором; нужно задать fillet.radius
        require: safetyFactor >= requiredSafety
        adjust: [sections.NAME.fillet.radius, sections.NAME.diameter, segments.NAME.diameter]
        advice:
          en: Soften the worst stress raiser first, then thicken the shaft.
          ru: Сначала смягчите наиболее сильный концентратор, затем увеличьте диаметр.

      - name: static-strength
        title: { en: Static strength at the peak load, ru: Статическая прочность при перегрузке }
        source: { clause: "5.1.3", formula: "5.24′" }
        require: peakStress <= allowablePeakStress
        adjust: [sections.NAME.diameter, segments.NAME.diameter, material.grade]

      - name: combined-stress
        title: { en: Diameter by the reduced moment, ru: Диаметр по приведённому моменту }
        source: { clause: "5.1.2", formula: "5.3" }
        severity: warning
        require: coreDiameter >= requiredDiameter
        adjust: [sections.NAME.diameter, segments.NAME.diameter]

  - name: design-torque
    title: { en: Choice of the stated load, ru: Выбор расчётной нагрузки }
    source: { clause: "3.6.2" }
    category: practice
    guards:
      - unless: topLoadRatio > 1
        status: not-applicable
        reason: { en: no step exceeds the stated load, ru: ступеней с нагрузкой выше расчётной нет }
    require: overloadCycles <= 50000
    advice:
      en: An overload that lasts so long is the design load. State the loads of the higher step, and rescale the spectrum.
      ru: Столь длительная перегрузка является расчётной нагрузкой. Задайте нагрузки этой ступени и пересчитайте циклограмму.

  - name: safety-in-range
    title: { en: Required safety factor within the advised range, ru: Допускаемый запас не ниже рекомендуемого }
    source: { clause: "5.1.3" }
    severity: warning
    category: practice
    guards:
      - unless: given(requiredSafety)
        status: not-applicable
        reason: { en: the source's figure is used, ru: принято значение по источнику }
    require: requiredSafety >= leastRequiredSafety
    adjust: [requiredSafety]

  - source: { clause: "5.1.3" }
    category: stiffness
    rules:
      - name: deflection
        title: { en: Largest deflection, ru: Наибольший прогиб вала }
        guards:
          - unless: hasGear
            status: not-applicable
            reason: { en: no gear is among the loads, ru: среди нагрузок нет зубчатого колеса }
        require: maxDeflection <= allowableDeflection
        adjust: [segments.NAME.diameter]

      - name: worm-deflection
        title: { en: Deflection of the worm, ru: Прогиб червяка }
        each: loads
        where: element == 'worm'
        require: deflection <= allowableWormDeflection
        adjust: [segments.NAME.diameter]

      - name: gear-slope
        title: { en: Mutual slope of the shafts under a gear, ru: Взаимный наклон валов под колесом }
        each: loads
        where: element == 'gear'
        require: slope + mateSlope <= 0.001 rad
        adjust: [segments.NAME.diameter]

      - name: support-slope
        title: { en: Slope at a support, ru: Угол наклона вала в опоре }
        each: supports
        guards:
          - unless: has(allowableSlope)
            status: not-applicable
            reason: { en: the support has no allowable slope, ru: допускаемый угол наклона для опоры не задан }
        require: supportSlope <= allowableSlope
        adjust: [segments.NAME.diameter, supports.NAME.bearingType]

      - name: twist
        title: { en: Angle of twist, ru: Угол закручивания }
        source: { formula: "5.24" }
        guards:
          - unless: given(twist)
            status: not-applicable
            reason: { en: no limit of twist is given, ru: угол закручивания не ограничен }
        require: twistPerMetre <= allowableTwist
        adjust: [segments.NAME.diameter]

  - source: { clause: "5.1.2" }
    category: geometry
    each: sections
    rules:
      - name: fillet-hub
        title: { en: Fillet smaller than the hub's chamfer, ru: Галтель меньше фаски ступицы }
        guards:
          - unless: given(fillet.hubChamfer)
            status: not-applicable
            reason: { en: no hub's chamfer is given, ru: фаска ступицы не задана }
        require: fillet.radius < fillet.hubChamfer
        adjust: [sections.NAME.fillet.radius, sections.NAME.fillet.hubChamfer]

      - name: fillet-bearing
        title: { en: Fillet under a bearing, ru: Радиус галтели под подшипник }
        source: { table: "5.6" }
        guards:
          - unless: given(fillet.bearingChamfer)
            status: not-applicable
            reason: { en: no bearing's chamfer is given, ru: фаска подшипника не задана }
        require: fillet.radius <= maxFilletRadius
        adjust: [sections.NAME.fillet.radius]

      - severity: warning
        guards:
          - unless: given(fit) and fit == 'bearing'
            status: not-applicable
            reason: { en: the section is not a bearing's seat, ru: сечение не под подшипником }
        rules:
          - name: bearing-seat-diameter
            title: { en: Diameter of a bearing's seat, ru: Диаметр шейки под подшипник }
            guards:
              - when: outerDiameter < 20 mm
                status: not-applicable
                reason: { en: the seat is under 20 mm, ru: диаметр шейки менее 20 мм }
            require: multipleOf(outerDiameter, 5 mm)
            adjust: [sections.NAME.diameter, segments.NAME.diameter]

          - name: bearing-seat-roughness
            title: { en: Roughness of a bearing's seat, ru: Шероховатость шейки под подшипник }
            source: { table: "5.8" }
            require: roughness <= maxSeatRoughness
            adjust: [sections.NAME.roughness]

constraints:
  - require: yieldStrength <= tensileStrength
    blame: material.yieldStrength
    message:
      en: "a yield strength of {yieldStrength} exceeds the tensile strength, {tensileStrength}; give both for this shaft's steel"
      ru: "предел текучести {yieldStrength} превышает временное сопротивление, {tensileStrength}; задайте оба для стали этого вала"
  - require: max(bendingEndurance, torsionEndurance) < tensileStrength
    blame: material
    message:
      en: "the endurance limits, {bendingEndurance} and {torsionEndurance}, must lie below the tensile strength, {tensileStrength}; give those of this shaft's steel"
      ru: "пределы выносливости, {bendingEndurance} и {torsionEndurance}, должны быть ниже временного сопротивления, {tensileStrength}; задайте их для стали этого вала"
  # A lower tensile strength lowers the concentration factors, so the grade's endurance must not outlive it.
  - when: not given(material.bendingEndurance) and yieldStrength <= tensileStrength
    require: bendingEndurance <= 0.6 * tensileStrength
    blame: material.tensileStrength
    message:
      en: "the grade's endurance limit in bending, {bendingEndurance}, is over 0.6 of this strength and belongs to a stronger steel; give material.bendingEndurance too"
      ru: "табличный предел выносливости при изгибе, {bendingEndurance}, больше 0,6 этого значения и относится к более прочной стали; задайте также material.bendingEndurance"
  - when: not given(material.torsionEndurance) and yieldStrength <= tensileStrength
    require: torsionEndurance <= 0.3 * tensileStrength
    blame: material.tensileStrength
    message:
      en: "the grade's endurance limit in torsion, {torsionEndurance}, is over 0.3 of this strength and belongs to a stronger steel; give material.torsionEndurance too"
      ru: "табличный предел выносливости при кручении, {torsionEndurance}, больше 0,3 этого значения и относится к более прочной стали; задайте также material.torsionEndurance"
  - require: statedLoadCycles >= 50000
    blame: requiredLife
    message:
      en: "the stated load acts for {statedLoadCycles} revolutions, and fatigue is rated from 50 000; lengthen the life, or state a load that lasts"
      ru: "расчётная нагрузка действует {statedLoadCycles} оборотов, а выносливость рассчитывают от 50 000; увеличьте ресурс или задайте длительно действующую нагрузку"

  - each: segments
    require: end > start
    blame: segments.NAME.end
    message:
      en: "make the segment end to the right of its start, {start}"
      ru: "конец ступени должен лежать правее её начала, {start}"
  - each: segments
    require: start == previousEnd
    blame: segments.NAME.start
    message:
      en: "the segments must follow each other with no gap or overlap; the one before ends at {previousEnd}"
      ru: "ступени должны следовать друг за другом без зазоров и перекрытий; предыдущая кончается на {previousEnd}"
  - each: segments
    require: bore < diameter
    blame: segments.NAME.bore
    message:
      en: "make the bore smaller than the diameter, {diameter}"
      ru: "отверстие должно быть меньше диаметра, {diameter}"
  - each: segments
    when: bore < diameter and previousBore < previousDiameter
    require: bore < previousDiameter and previousBore < diameter
    blame: segments.NAME
    message:
      en: "no metal joins this segment to the one before, whose diameter is {previousDiameter} and bore {previousBore}; make each bore smaller than the other's diameter"
      ru: "ступень не соединена с предыдущей, у которой диаметр {previousDiameter} и отверстие {previousBore}; отверстие каждой из них должно быть меньше диаметра другой"

  - require: hasTwoSupports
    blame: supports
    message: { en: give exactly two supports, ru: задайте ровно две опоры }
  - require: span > 0
    blame: supports
    message: { en: the supports coincide; move them apart, ru: опоры совпадают; разнесите их }
  - each: supports
    require: leftEnd <= position <= rightEnd
    blame: supports.NAME.position
    message: &off-the-shaft
      en: "this lies off the shaft; give a position from {leftEnd} to {rightEnd}"
      ru: "точка лежит вне вала; задайте координату от {leftEnd} до {rightEnd}"

  - each: loads
    require: leftEnd <= position <= rightEnd
    blame: loads.NAME.position
    message: *off-the-shaft
  - require: torqueImbalance <= 5 %
    blame: loads
    message:
      en: "{inputTorque} comes in and {outputTorque} goes out; make them agree within 5 %, and where the losses are greater give both the larger"
      ru: "подводится {inputTorque}, а снимается {outputTorque}; они должны совпадать в пределах 5 %, а при больших потерях задайте обоим большее значение"
  - each: loads
    when: element == 'coupling' and not given(force)
    require: couplingType in ['pin', 'chain', 'gear']
    blame: loads.NAME.couplingType
    message:
      en: the source gives the load of pin, chain and gear couplings only; give this one's force (0 N for torque alone)
      ru: источник даёт нагрузку только от втулочно-пальцевых, цепных и зубчатых муфт; задайте force (0 Н, если передаётся только момент)

  - each: sections
    require: leftEnd <= position <= rightEnd
    blame: sections.NAME.position
    message: *off-the-shaft
  - each: sections
    require: not (given(keyway) and given(spline) or given(keyway) and given(thread) or given(spline) and given(thread))
    blame: sections.NAME
    message:
      en: a section has at most one of keyway, spline and thread; describe each as a section of its own
      ru: в сечении может быть лишь одно из keyway, spline и thread; опишите каждое отдельным сечением
  - each: sections
    require: innerDiameter < outerDiameter
    blame: sections.NAME.bore
    message:
      en: "make the bore, {innerDiameter}, smaller than the diameter, {outerDiameter}"
      ru: "отверстие, {innerDiameter}, должно быть меньше диаметра, {outerDiameter}"
  - each: sections
    require: shoulderDiameter > outerDiameter
    blame: sections.NAME.fillet.shoulderDiameter
    message:
      en: "make the shoulder larger than the section, {outerDiameter}"
      ru: "диаметр заплечика должен быть больше диаметра сечения, {outerDiameter}"
  - each: sections
    when: given(keyway)
    require: keywayWidth < outerDiameter and keywayDepth < (outerDiameter - innerDiameter) / 2 and sectionModulus > 0
    blame: sections.NAME.keyway
    message:
      en: "a keyway {keywayWidth} wide and {keywayDepth} deep cuts through this section; make it smaller, or the wall thicker"
      ru: "паз шириной {keywayWidth} и глубиной {keywayDepth} прорезает сечение; уменьшите паз или увеличьте толщину стенки"
  - each: sections
    when: given(keyway) and keywayWidth < outerDiameter and keywayDepth < outerDiameter / 2
    require: keywayWidth^2 < 4 * keywayDepth * (outerDiameter - keywayDepth)
    blame: sections.NAME.keyway
    message:
      en: "a keyway {keywayWidth} wide and {keywayDepth} deep is a flat on this section, with no walls; make it narrower or deeper"
      ru: "паз шириной {keywayWidth} и глубиной {keywayDepth} в этом сечении является лыской и не имеет стенок; уменьшите ширину или увеличьте глубину"
  - each: sections
    require: innerDiameter < spline.rootDiameter < outerDiameter
    blame: sections.NAME.spline.rootDiameter
    message: &root-outside
      en: "give a root diameter between the bore, {innerDiameter}, and the outer diameter, {outerDiameter}"
      ru: "внутренний диаметр должен лежать между диаметром отверстия, {innerDiameter}, и наружным, {outerDiameter}"
  - each: sections
    require: innerDiameter < thread.rootDiameter < outerDiameter
    blame: sections.NAME.thread.rootDiameter
    message: *root-outside
