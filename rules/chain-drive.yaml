source: { document: kirkach }
severity: error
category: practice

rules:
  - guards:
      - unless: chainType == 'roller'
        status: not-applicable
        reason: { en: the chain is toothed, ru: цепь зубчатая }
    category: life
    rules:
      - name: joint-pressure
        title: { en: Pressure in the joints, ru: Давление в шарнирах цепи }
        source: { clause: "2.4.6", formula: "2.51" }
        require: designPressure <= allowablePressure
        adjust: [chain.designation, chain.rows, smallSprocket.teeth]

      - name: wear-life
        title: { en: Life of the chain by wear, ru: Срок службы цепи по износу }
        source: { clause: "2.4.6", formula: "2.53" }
        require: wearLife >= requiredLife
        adjust: [lubrication.type, chain.designation]

  - name: chain-width
    title: { en: Width of a toothed chain, ru: Ширина зубчатой цепи }
    source: { clause: "2.4.6", formula: "2.55" }
    category: strength
    guards:
      - unless: chainType == 'toothed'
        status: not-applicable
        reason: { en: it is a roller chain, ru: цепь роликовая }
    require: chainWidth >= requiredWidth
    adjust: [chain.designation, chain.width]

  - name: breaking-safety
    title: { en: Margin against breaking, ru: Запас прочности цепи }
    source: { clause: "2.4.6", formula: "2.54" }
    category: strength
    require: safetyFactor >= requiredSafety
    adjust: [chain.designation]

  - name: sprocket-speed
    title: { en: Speed of the small sprocket, ru: Частота вращения меньшей звёздочки }
    source: { table: "2.26" }
    require: speed <= maxSpeed
    adjust: [chain.designation]
    advice: { en: A chain of smaller pitch may run faster., ru: Цепь меньшего шага допускает большую частоту вращения. }

  - name: service-factor
    title: { en: Service factor, ru: Коэффициент эксплуатации }
    source: { clause: "2.4.6" }
    require: serviceFactor <= 3
    adjust: [lubrication.type, adjustment]

  - source: { clause: "2.4.3" }
    category: geometry
    rules:
      - name: min-teeth
        title: { en: Fewest teeth, ru: Наименьшее число зубьев }
        require: smallSprocket.teeth >= minTeeth
        adjust: [smallSprocket.teeth]

      - name: max-teeth
        title: { en: Most teeth, ru: Наибольшее число зубьев }
        require: largeSprocket.teeth <= maxTeeth
        adjust: [largeSprocket.teeth]

      - name: center-distance-min
        title: { en: Least centre distance, ru: Наименьшее межосевое расстояние }
        source: { formula: "2.46" }
        require: centerDistance >= minCenterDistance
        adjust: [centerDistance, links]

      - name: center-distance-max
        title: { en: Largest centre distance, ru: Наибольшее межосевое расстояние }
        require: distanceInPitches <= 80
        adjust: [centerDistance, links]

      - name: pitch-for-distance
        title: { en: Pitch for the centre distance, ru: Шаг цепи по межосевому расстоянию }
        source: { formula: "2.39" }
        severity: warning
        require: distanceInPitches >= shortestAdvisedDistance
        adjust: [centerDistance, links]

      - guards:
          - unless: given(links) and given(centerDistance)
            status: not-applicable
            reason:
              en: only one of the links and the centre distance is given
              ru: задано либо только число звеньев, либо только межосевое расстояние
        rules:
          - name: chain-length
            title: { en: Links for the centre distance, ru: Длина цепи достаточна для межосевого расстояния }
            source: { formula: "2.40" }
            require: links >= requiredLinks
            adjust: [links]

          - name: mounting-distance
            title: { en: Centre distance for mounting, ru: Монтажное межосевое расстояние }
            source: { formula: "2.43" }
            severity: warning
            guards:
              - unless: adjustment == 'none'
                status: not-applicable
                reason: { en: the tension can be adjusted, ru: натяжение регулируется }
            require: 0.996 * linkCenterDistance <= centerDistance <= 0.998 * linkCenterDistance
            adjust: [centerDistance]

  - name: steep-adjustment
    title: { en: Adjustment of the sag in a vertical drive, ru: Регулировка провисания в вертикальной передаче }
    source: { clause: "2.4.3" }
    guards:
      - unless: inclination > 70 deg
        status: not-applicable
        reason: { en: the drive is no steeper than 70°, ru: наклон передачи не превышает 70° }
    require: adjustment != 'none'
    adjust: [adjustment]
    advice:
      en: A slack chain drops off the lower sprocket; add an idler or a movable support.
      ru: Провисшая цепь сходит с нижней звёздочки; введите оттяжную звёздочку или передвижную опору.

  - severity: warning
    rules:
      - name: advised-teeth
        title: { en: Advised teeth of the small sprocket, ru: Рекомендуемое число зубьев меньшей звёздочки }
        source: { table: "2.25" }
        require: smallSprocket.teeth >= advisedTeeth
        adjust: [smallSprocket.teeth]

      - name: even-links
        title: { en: Even number of links, ru: Чётное число звеньев }
        source: { clause: "2.4.2" }
        require: multipleOf(links, 2)
        adjust: [links]

      - name: ratio-limit
        title: { en: Ratio, ru: Передаточное число }
        source: { clause: "2.4.3" }
        require: ratio <= maxRatio
        adjust: [largeSprocket.teeth]

      - include: shared/transmission-ratio
        source: { clause: "2.2.4" }
        adjust: [largeSprocket.teeth]

      - name: chain-speed
        title: { en: Chain speed, ru: Скорость цепи }
        source: { clause: "2.4.2" }
        require: chainSpeed <= maxChainSpeed
        adjust: [chain.designation, smallSprocket.teeth]

      - name: inclination
        title: { en: Inclination of the drive, ru: Наклон передачи }
        source: { clause: "2.4.3" }
        require: inclination <= 45 deg
        adjust: [inclination]

      - name: tension-adjustment
        title: { en: Adjustment of the tension, ru: Возможность регулировки натяжения }
        source: { clause: "2.4.9" }
        require: adjustment != 'none'
        adjust: [adjustment]
        advice:
          en: The chain lengthens as it wears; add a movable support or an idler.
          ru: Цепь вытягивается по мере износа; введите передвижную опору или оттяжную звёздочку.

      - name: lubrication-speed
        title: { en: Lubrication for the chain speed, ru: Способ смазки по скорости цепи }
        source: { clause: "2.4.7", table: "2.29" }
        guards:
          - unless: has(maxLubricatedSpeed)
            status: not-applicable
            reason: { en: this lubrication serves at any speed, ru: этот способ смазки пригоден при любой скорости }
        require: chainSpeed <= maxLubricatedSpeed
        adjust: [lubrication.type]

      - name: oil-viscosity
        title: { en: Viscosity of the oil, ru: Вязкость масла }
        source: { table: "2.31" }
        guards:
          - unless: given(lubrication.viscosity50)
            status: not-applicable
            reason: { en: no viscosity is given, ru: вязкость не задана }
          - when: lubrication.type == 'grease'
            status: not-applicable
            reason: { en: the chain is greased, ru: смазка консистентная }
        require: lubrication.viscosity50 >= requiredViscosity50
        adjust: [lubrication.viscosity50]

      - name: accuracy-class
        title: { en: Accuracy class of the sprockets, ru: Класс точности звёздочек }
        source: { clause: "2.4.8" }
        guards:
          - unless: given(accuracyClass)
            status: not-applicable
            reason: { en: no accuracy class is given, ru: класс точности не задан }
        require: accuracyClass <= coarsestClass
        adjust: [accuracyClass]

constraints:
  - require: smallSprocket.teeth <= largeSprocket.teeth
    blame: smallSprocket.teeth
    message:
      en: "the small sprocket has more teeth than the large one, {largeSprocket.teeth}; the method does not cover a step-up drive"
      ru: "у меньшей звёздочки больше зубьев, чем у большей, {largeSprocket.teeth}; повышающие передачи методика не охватывает"
  - require: freeLinks > sqrt(8) * toothDifference
    blame: links
    message:
      en: the chain is too short to go round the sprockets; add links
      ru: цепь слишком коротка, чтобы охватить звёздочки; увеличьте число звеньев
  - when: not given(centerDistance) and freeLinks > 0
    require: centerDistance > (pitchDiameter.smallSprocket + pitchDiameter.largeSprocket) / 2
    blame: links
    message:
      en: "these links give a centre distance of {centerDistance}, at which the sprockets overlap; add links"
      ru: "при таком числе звеньев межосевое расстояние равно {centerDistance}, и звёздочки пересекаются; увеличьте число звеньев"
  - when: given(centerDistance)
    require: centerDistance > (pitchDiameter.smallSprocket + pitchDiameter.largeSprocket) / 2
    blame: centerDistance
    message:
      en: "the sprockets of {pitchDiameter.smallSprocket} and {pitchDiameter.largeSprocket} overlap; move them further apart"
      ru: "звёздочки диаметром {pitchDiameter.smallSprocket} и {pitchDiameter.largeSprocket} пересекаются; увеличьте межосевое расстояние"
