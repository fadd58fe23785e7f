source: { document: rtm-24.090.21-76 }
severity: error
category: strength

guards:
  - when: rope.layers > 1
    status: out-of-range
    reason: { en: the method covers one layer of rope, ru: методика охватывает только однослойную навивку }

rules:
  - name: material-duty
    title: { en: Material for the duty group, ru: Применимость материала для группы режима работы }
    source: { clause: "1.1", table: "1" }
    category: practice
    guards:
      - unless: given(material.grade)
        status: not-applicable
        reason: { en: no grade is given, ru: марка материала не задана }
    require: inRange(tabulatedStress)
    adjust: [material.grade]
    advice:
      en: Table 1 does not allow this grade in this duty group.
      ru: Табл. 1 не допускает эту марку для данной группы режима работы.

  - name: shell-thickness
    title: { en: Shell thickness, ru: Толщина цилиндрической стенки }
    source: { clause: "1.1", formula: "3" }
    require: shell.thickness >= requiredThickness
    adjust: [shell.thickness]

  - name: shell-buckling
    title: { en: Buckling of the shell, ru: Устойчивость цилиндрической стенки }
    source: { clause: "1.3", formula: "4" }
    category: stability
    guards:
      - when: has(exemptLengthRatio) and lengthRatio <= exemptLengthRatio
        status: not-applicable
        reason:
          en: "the drum is short: L/D = {lengthRatio}, and table 2 asks for no check up to {exemptLengthRatio}"
          ru: "барабан короткий: L/D = {lengthRatio}, а по табл. 2 проверка не требуется до {exemptLengthRatio}"
    require: bucklingMargin >= requiredBucklingMargin
    adjust: [shell.thickness, rings.count]
    advice:
      en: Stiffening rings help, unless the cap on the critical stress governs.
      ru: Кольца жёсткости помогают, если критическое напряжение ещё не достигло предельного значения.

  - guards:
      - unless: has(rings)
        status: not-applicable
        reason: { en: the drum has no rings, ru: колец жёсткости нет }
    rules:
      - name: shell-ring-stress
        title: { en: Stress in the shell at a ring, ru: Напряжение в стенке у кольца жёсткости }
        source: { clause: "1.4", formula: "7" }
        require: shellRingStress <= allowableStress
        adjust: [rings.shellThickness, shell.thickness]

      - name: ring-thickness
        title: { en: Ring thickness, ru: Толщина кольца жёсткости }
        source: { clause: "2.1", formula: "16" }
        category: stiffness
        require: rings.thickness >= requiredRingThickness
        adjust: [rings.thickness]

      - name: ring-buckling
        title: { en: Buckling of a ring, ru: Устойчивость кольца жёсткости }
        source: { clause: "2.2", formula: "17" }
        category: stability
        guards:
          - unless: radius / shell.thickness > 25
            status: not-applicable
            reason: { en: R/δ does not exceed 25, ru: R/δ не превышает 25 }
        require: ringBucklingMargin >= 3
        adjust: [rings.thickness]

  - guards:
      - needs: [endWall]
      - needs: [c1]
    rules:
      - name: shell-end-stress
        title: { en: Stress in the shell at the end wall, ru: Напряжение в стенке у стыка с торцевой стенкой }
        source: { clause: "1.5", formula: "10" }
        guards:
          - unless: radialMomentFactor >= 0.5 or axialLoad > 0.1 * rope.tension * rope.ends
            status: not-applicable
            reason:
              en: "the end wall is flexible (ε = {radialMomentFactor}, below 0.5) and the axial load is ordinary"
              ru: "торцевая стенка податлива (ε = {radialMomentFactor}, менее 0,5), а осевая нагрузка не превышает обычной"
        require: shellEndStress <= allowableStress
        adjust: [shell.thickness]

      - name: end-wall-rim-stress
        title: { en: Stress in the end wall at the rim, ru: Напряжение в торцевой стенке у обода }
        source: { clause: "3.1", formula: "18" }
        require: endWallRimStress <= endWallAllowableStress
        adjust: [endWall.thickness]

      - name: end-wall-hub-stress
        title: { en: Stress in the end wall at the hub, ru: Напряжение в торцевой стенке у ступицы }
        source: { clause: "3.1", formula: "23" }
        require: abs(endWallHubStress) <= endWallAllowableStress
        adjust: [endWall.thickness]

  - name: weld-strength
    title: { en: Full-strength welds, ru: Равнопрочность сварных швов }
    source: { clause: "4.2" }
    guards:
      - unless: materialType == 'welded-steel'
        status: not-applicable
        reason: { en: the drum is cast, ru: барабан литой }
    require: fullStrengthWelds
    adjust: [fullStrengthWelds]

constraints:
  - require: rope.metalArea < pi * rope.diameter^2 / 4
    blame: rope.metalArea
    message:
      en: "the wires cannot fill more than the circle of a rope of {rope.diameter}; take the area from the rope's standard"
      ru: "проволоки не могут занимать больше круга диаметром {rope.diameter}; возьмите площадь из стандарта на канат"
  - require: shell.thickness < shell.diameter / 2
    blame: shell.thickness
    message:
      en: "the shell must be thinner than half its diameter, {shell.diameter}"
      ru: "толщина стенки должна быть меньше половины диаметра, равного {shell.diameter}"
  - require: shell.pitch >= rope.diameter
    blame: shell.pitch
    message:
      en: "the turns overlap; make the pitch at least the rope's diameter, {rope.diameter}"
      ru: "витки перекрываются; шаг должен быть не меньше диаметра каната, {rope.diameter}"
  - require: rings.innerDiameter < rings.outerDiameter
    blame: rings.innerDiameter
    message:
      en: "make the ring's bore smaller than its outer diameter, {rings.outerDiameter}"
      ru: "внутренний диаметр кольца должен быть меньше наружного, {rings.outerDiameter}"
  - require: rings.outerDiameter <= shell.diameter
    blame: rings.outerDiameter
    message:
      en: "the ring must fit inside the shell of {shell.diameter}; give the shell's bore"
      ru: "кольцо должно помещаться в барабане диаметром {shell.diameter}; задайте внутренний диаметр стенки"
  - require: shell.length / (rings.count + 1) <= rings.maxSpan <= shell.length
    blame: rings.maxSpan
    message:
      en: "the largest span lies between L/(count + 1), for evenly spaced rings, and the drum's length, {shell.length}"
      ru: "наибольший пролёт должен лежать между L/(count + 1), как при равномерной расстановке, и длиной барабана, {shell.length}"
  - require: rings.shellThickness >= shell.thickness
    blame: rings.shellThickness
    message:
      en: "the shell cannot be thinner at a ring than elsewhere; give at least {shell.thickness}"
      ru: "стенка у кольца не может быть тоньше основной; задайте не менее {shell.thickness}"
  - require: endWall.hubDiameter < endWall.outerDiameter
    blame: endWall.hubDiameter
    message:
      en: "make the hub smaller than the end wall, {endWall.outerDiameter}"
      ru: "диаметр ступицы должен быть меньше диаметра торцевой стенки, {endWall.outerDiameter}"
  - require: endWall.outerDiameter <= shell.diameter
    blame: endWall.outerDiameter
    message:
      en: "the end wall must fit inside the shell of {shell.diameter}; give the shell's bore"
      ru: "торцевая стенка должна помещаться в барабане диаметром {shell.diameter}; задайте внутренний диаметр стенки"
