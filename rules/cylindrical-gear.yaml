source: { document: kirkach }
severity: warning
category: geometry

rules:
  - include: shared/load-spectrum
  - include: shared/gear-contact
    source: { formula: "3.15" }
    adjust: [faceWidth, module]
  - include: shared/gear-bending
    source: { formula: "3.17" }
    adjust: [module, faceWidth]
  - include: shared/design-torque

  - name: undercut
    title: { en: No undercut, ru: Отсутствие подрезания }
    source: { table: "3.3" }
    severity: error
    each: gears
    require: teeth >= minTeeth
    adjust: [NAME.shift, NAME.teeth]

  - name: interference
    title: { en: No interference with the mate's tips, ru: Отсутствие интерференции зубьев }
    source: { document: normcheck }
    severity: error
    each: gears
    require: contactStart >= involuteStart
    adjust: [NAME.shift]
    advice:
      en: The mate's tips reach below the involute, into the fillet that a standard rack cuts. Raise the sum of the shifts.
      ru: Вершины сопряжённых зубьев заходят на переходную кривую, нарезанную стандартной рейкой. Увеличьте сумму смещений.

  - name: pinion-teeth-margin
    title: { en: Margin of the pinion's teeth, ru: Запас числа зубьев шестерни }
    source: { clause: "3.4.2" }
    require: pinion.teeth >= minTeeth.pinion + 2
    adjust: [pinion.teeth]

  - name: tip-thickness
    title: { en: Thickness of the tips, ru: Отсутствие заострения }
    source: { document: gost-16532-70 }
    each: gears
    require: tipThickness >= minTipThickness
    adjust: [NAME.shift]

  - name: center-distance
    title: { en: Centre distance on the drawing, ru: Соответствие межосевого расстояния }
    source: { table: "3.37" }
    severity: error
    guards:
      - unless: given(centerDistance)
        status: not-applicable
        reason: { en: no centre distance is given, ru: межосевое расстояние не задано }
    require: centerDistanceError <= centerDistanceTolerance
    adjust: [centerDistance, helixAngle, wheel.shift, pinion.shift]

  - name: standard-module
    title: { en: Standard module, ru: Стандартный модуль }
    source: { appendix: "9" }
    category: practice
    require: >-
      module in [1 mm, 1.125 mm, 1.25 mm, 1.375 mm, 1.5 mm, 1.75 mm, 2 mm, 2.25 mm, 2.5 mm, 2.75 mm, 3 mm, 3.5 mm, 4 mm,
      4.5 mm, 5 mm, 5.5 mm, 6 mm, 7 mm, 8 mm, 9 mm, 10 mm, 11 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm]
    adjust: [module]

  - name: face-width
    title: { en: Face width ratio, ru: Коэффициент ширины венца }
    source: { table: "3.15" }
    require: widthRatio <= maxWidthRatio
    adjust: [faceWidth]

  - name: tip-relief
    title: { en: Need for tip relief, ru: Необходимость модификации головки }
    source: { clause: "3.4.1" }
    category: practice
    guards:
      - when: tipRelief
        status: not-applicable
        reason: { en: the tips are relieved, ru: головки зубьев модифицированы }
      - unless: 6 <= accuracy.grade <= 8 and helixAngle <= 17.75 deg
        status: not-applicable
        reason:
          en: relief is asked for only in grades 6 to 8, with a helix of up to 17.75°
          ru: модификация нужна только при степенях точности 6–8 и угле наклона до 17,75°
    require: topPitchLineSpeed <= maxUnrelievedSpeed
    adjust: [tipRelief]

  - guards:
      - when: toothType == 'spur'
        status: not-applicable
        reason: { en: the teeth are straight, ru: зубья прямые }
    rules:
      - name: helix-angle
        title: { en: Helix angle, ru: Угол наклона зуба }
        source: { clause: "3.4.2", table: "3.5" }
        require: minHelixAngle <= helixAngle <= maxHelixAngle
        adjust: [helixAngle, centerDistance]

      - name: span-measurable
        title: { en: Room to measure the span, ru: Возможность замера общей нормали }
        source: { formula: "3.108" }
        each: gears
        require: span * sin(helixAngle) <= helixWidth
        adjust: [NAME.spanTeeth]
        advice: { en: Or measure the constant chord., ru: Либо контролируйте постоянную хорду. }

  - include: shared/gear-mesh
  - include: shared/gear-steel
  - include: shared/gear-body
  - include: shared/gear-bore

constraints:
  - require: inputs.pinionWidth >= faceWidth
    blame: pinionWidth
    message:
      en: "the working face cannot be wider than the pinion; give at least {faceWidth}"
      ru: "рабочая ширина не может превышать ширину шестерни; задайте не менее {faceWidth}"
  - when: toothType != 'spur' and not given(helixAngle)
    require: module * totalTeeth / 2 < inputs.centerDistance <= module * totalTeeth / (2 * cos(45 deg))
    blame: centerDistance
    message:
      en: "no helix angle up to 45° fits {totalTeeth} teeth of module {module} into it; change the teeth or the distance"
      ru: "сумма зубьев {totalTeeth} при модуле {module} не вписывается в него ни при каком угле наклона до 45°; измените числа зубьев или расстояние"
  - require: workingInvolute > 0
    blame: pinion.shift
    message:
      en: the shifts are so far below zero that the teeth do not mesh; raise their sum
      ru: при таких отрицательных смещениях зацепление невозможно; увеличьте их сумму
  - each: gears
    require: tipDiameter > baseDiameter
    blame: NAME.shift
    message:
      en: "the tips, at {tipDiameter}, lie within the base circle of {baseDiameter}; raise the shift"
      ru: "окружность вершин, {tipDiameter}, лежит внутри основной, {baseDiameter}; увеличьте смещение"
  - each: gears
    require: tipThickness > 0
    blame: NAME.shift
    message:
      en: the tooth comes to a point below its tip circle; lower the shift or add teeth
      ru: зуб заостряется ниже окружности вершин; уменьшите смещение или увеличьте число зубьев
  - require: transverseContactRatio > 0
    blame: pinion.shift
    message:
      en: the teeth never touch; bring the shifts nearer to zero
      ru: зубья не соприкасаются; приблизьте смещения к нулю
  - each: gears
    require: pitchDiameter <= 4000 mm
    blame: NAME.teeth
    message:
      en: "the size factors end at a diameter of 4000 mm, and this gear has {pitchDiameter}; check the teeth and the module"
      ru: "коэффициенты размера известны до диаметра 4000 мм, а у этого колеса он {pitchDiameter}; проверьте число зубьев и модуль"
  - each: gears
    require: body.bore < rootDiameter
    blame: NAME.body.bore
    message:
      en: "make the bore smaller than the root diameter, {rootDiameter}"
      ru: "отверстие должно быть меньше диаметра впадин, {rootDiameter}"
  - each: gears
    when: given(spanTeeth)
    require: involuteStart < spanCurvature < tipCurvature
    blame: NAME.spanTeeth
    message:
      en: over this many teeth the gauge misses the involute flanks; leave it out to have it worked out
      ru: при таком числе зубьев губки прибора не касаются эвольвентных профилей; не задавайте его, и оно будет рассчитано
  - each: gears
    require: body.keywayToRoot <= boreToRoot
    blame: NAME.body.keywayToRoot
    message:
      en: "the bore itself is only {boreToRoot} from the roots; give less, or check the bore"
      ru: "от самого отверстия до впадин лишь {boreToRoot}; задайте меньше или проверьте отверстие"
  - each: gears
    require: body.rimThickness <= boreToRoot
    blame: NAME.body.rimThickness
    message:
      en: "the bore itself is only {boreToRoot} from the roots; give less, or check the bore"
      ru: "от самого отверстия до впадин лишь {boreToRoot}; задайте меньше или проверьте отверстие"
