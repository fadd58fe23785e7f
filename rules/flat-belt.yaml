source: { document: kirkach }
severity: error
category: practice

rules:
  - name: capacity
    title: { en: Belt width for traction, ru: Ширина ремня по тяговой способности }
    source: { formula: "2.13" }
    category: strength
    require: belt.width >= requiredWidth
    adjust: [belt.width, belt.plies]

  - include: shared/belt-wrap
    adjust: [centerDistance]

  - name: run-frequency
    title: { en: Runs of the belt a second, ru: Число пробегов ремня }
    source: { formula: "2.7" }
    category: life
    require: runFrequency <= 5 1/s
    adjust: [centerDistance, length]

  - name: crowning
    title: { en: Crowning of both pulleys, ru: Выпуклость обоих шкивов }
    source: { clause: "2.2.6" }
    guards:
      - unless: beltSpeed > 25 m/s
        status: not-applicable
        reason: { en: the belt is no faster than 25 m/s, ru: скорость ремня не превышает 25 м/с }
      - needs: [smallPulley.crowned, largePulley.crowned]
    require: smallPulley.crowned and largePulley.crowned
    adjust: [smallPulley.crowned, largePulley.crowned]
    advice: { en: Above 25 m/s both rims must be crowned., ru: При скорости выше 25 м/с оба обода делают выпуклыми. }

  - include: shared/belt-take-up
    guards:
      - when: tensioning == 'restitch'
        status: not-applicable
        reason: { en: the belt is tightened by splicing it anew, ru: ремень натягивают перешивкой }

  - severity: warning
    rules:
      - name: advised-diameter
        title: { en: Advised diameter of the small pulley, ru: Рекомендуемый диаметр меньшего шкива }
        source: { table: "2.2" }
        require: smallPulley.diameter >= advisedDiameter
        adjust: [smallPulley.diameter]

      - name: center-distance-min
        title: { en: Advised centre distance, ru: Рекомендуемое межосевое расстояние }
        source: { formula: "2.5" }
        category: geometry
        guards:
          - when: tensioning == 'automatic'
            status: not-applicable
            reason: { en: the tensioning is automatic, ru: натяжение автоматическое }
        require: centerDistance >= minCenterDistance
        adjust: [centerDistance, length]

      - name: pretension
        title: { en: Pretension, ru: Предварительное натяжение }
        source: { clause: "2.2.4" }
        guards:
          - unless: given(pretension)
            status: not-applicable
            reason: { en: the advised pretension is taken, ru: принято рекомендуемое натяжение }
        require: pretension <= advisedPretension
        adjust: [pretension]

      - name: standard-belt
        title: { en: Standard width and number of plies, ru: Стандартная ширина и число прокладок }
        source: { table: "2.1" }
        require: belt.width == nearestStandardWidth and fewestPlies <= belt.plies <= mostPlies
        adjust: [belt.width, belt.plies]
        advice:
          en: "The nearest standard belt is {nearestStandardWidth} wide, with {fewestPlies} to {mostPlies} plies."
          ru: "Ближайший стандартный ремень имеет ширину {nearestStandardWidth} и от {fewestPlies} до {mostPlies} прокладок."

      - name: ratio-limit
        title: { en: Ratio, ru: Передаточное число }
        source: { clause: "2.2.4" }
        require: largePulley.diameter / smallPulley.diameter <= 4
        adjust: [largePulley.diameter]

      - name: short-overload
        title: { en: Short overload, ru: Кратковременная перегрузка }
        source: { table: "2.3" }
        guards:
          - unless: given(peakFactor)
            status: not-applicable
            reason: { en: no overload is given, ru: перегрузка не задана }
        require: peakFactor <= 1.3
        adjust: [peakFactor]

      - name: rim-width
        title: { en: Rim width, ru: Ширина обода }
        source: { table: "2.10" }
        each: pulleys
        guards:
          - unless: given(width)
            status: not-applicable
            reason: { en: no rim width is given, ru: ширина обода не задана }
        require: width >= requiredRimWidth
        adjust: [NAME.width]

      - name: rim-thickness
        title: { en: Rim thickness, ru: Толщина обода }
        source: { formula: "2.18, 2.19" }
        each: pulleys
        guards:
          - unless: given(rimThickness)
            status: not-applicable
            reason: { en: no rim thickness is given, ru: толщина обода не задана }
        require: rimThickness >= requiredRimThickness
        adjust: [NAME.rimThickness]

  - include: shared/belt-drive

constraints:
  - when: given(centerDistance)
    require: centerDistance > (smallPulley.diameter + largePulley.diameter) / 2
    blame: centerDistance
    message:
      en: "the pulleys of {smallPulley.diameter} and {largePulley.diameter} overlap; move them further apart"
      ru: "шкивы диаметром {smallPulley.diameter} и {largePulley.diameter} пересекаются; увеличьте межосевое расстояние"
  - when: belt.construction == 'cut-edge'
    require: belt.interlayers
    blame: belt.interlayers
    message:
      en: a cut-edge belt always has interlayers; remove this line, or give another construction
      ru: у нарезного ремня прослойки есть всегда; удалите эту строку или задайте другой тип ремня
  - when: belt.construction == 'spiral-wrapped'
    require: not belt.interlayers
    blame: belt.interlayers
    message:
      en: a spiral-wrapped belt has no interlayers; remove this line, or give another construction
      ru: у спирально завёрнутого ремня прослоек нет; удалите эту строку или задайте другой тип ремня
