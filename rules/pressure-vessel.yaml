source: { document: welded-structures, clause: "5" }
severity: error
category: strength

rules:
  - include: shared/vessel-steel

  - name: material-limits
    title: { en: Steel for the temperature and pressure, ru: Применимость стали по температуре и давлению }
    category: practice
    guards:
      - unless: has(highestTemperature) or isCarbonSteel and temperature < -40 degC
        status: not-applicable
        reason: { en: the source sets this steel no limit here, ru: для этой стали ограничений в источнике нет }
    require: >-
      (not has(highestTemperature) or temperature <= highestTemperature)
      and (not has(highestPressure) or pressure <= highestPressure)
      and (not isCarbonSteel or temperature >= -40 degC)
    adjust: [material.grade]

  - name: shell-pressure
    title: { en: Shell under internal pressure, ru: Прочность обечайки при внутреннем давлении }
    source: { formula: "5.12" }
    guards:
      - &no-pressure
        unless: designPressure > 0
        status: not-applicable
        reason: { en: there is no internal pressure, ru: внутреннего давления нет }
    require: designPressure <= allowablePressure
    adjust: [shell.thickness]

  - name: shell-external-pressure
    title: { en: Shell under external pressure, ru: Устойчивость обечайки при наружном давлении }
    source: { document: gost-14249-89 }
    category: stability
    guards:
      - &no-vacuum
        unless: externalPressure > 0
        status: not-applicable
        reason: { en: there is no external pressure, ru: наружного давления нет }
    require: externalPressure <= allowableExternalPressure
    adjust: [shell.thickness]

  - ifNone: { en: no heads are described, ru: днища не описаны }
    rules:
      - name: head-pressure
        title: { en: Head under internal pressure, ru: Прочность днища }
        source: { formula: "5.24" }
        each: headsUnderPressure
        guards: [*no-pressure]
        require: designPressure <= headAllowablePressure
        adjust: [heads.NAME.thickness]

      - name: head-external-pressure
        title: { en: Head under external pressure, ru: Устойчивость днища }
        source: { document: gost-14249-89 }
        category: stability
        each: headsUnderVacuum
        guards: [*no-vacuum]
        require: externalPressure <= headAllowableExternalPressure
        adjust: [heads.NAME.thickness]

      - name: head-flange
        title: { en: Thickness of a head's flange, ru: Толщина отбортовки днища }
        each: heads
        guards:
          - unless: flangeLength > 0
            status: not-applicable
            reason: { en: the head has no straight flange, ru: у днища нет отбортовки }
          - unless: flangeLength > flangeLengthLimit
            status: not-applicable
            reason:
              en: "a flange of up to {flangeLengthLimit} needs no check"
              ru: "отбортовка длиной до {flangeLengthLimit} расчёта не требует"
        require: thickness >= flangeRequiredThickness and designPressure < 2 * headAllowableStress
        adjust: [heads.NAME.thickness]

  - source: { document: gost-34233.3 }
    each: nozzles
    ifNone: { en: no nozzles are described, ru: штуцеры не описаны }
    rules:
      - name: nozzle-wall
        title: { en: Nozzle thickness, ru: Толщина стенки штуцера }
        require: thickness >= nozzleRequiredThickness and nozzlePressure < 2 * nozzleAllowableStress
        adjust: [nozzles.NAME.thickness]

      - name: opening-reinforcement
        title: { en: Reinforcement of an opening, ru: Укрепление отверстия }
        require: reinforcement >= requiredReinforcement
        adjust: [nozzles.NAME.pad.thickness, nozzles.NAME.pad.width, nozzles.NAME.thickness]
        advice:
          en: Add a pad, or thicken the nozzle or the wall that it stands on.
          ru: Поставьте накладное кольцо либо увеличьте толщину штуцера или укрепляемого элемента.

  - category: stability
    guards:
      - unless: has(supports)
        status: not-applicable
        reason: { en: the vessel does not lie on two supports, ru: сосуд не лежит на двух опорах }
    rules:
      - name: longitudinal-stress
        title: { en: Longitudinal stress in the shell, ru: Продольные напряжения в корпусе }
        source: { formula: "5.27" }
        category: strength
        guards:
          - needs: [longitudinalStress]
        require: longitudinalStress <= weldFactor * allowableStress
        adjust: [shell.thickness, supports.spacing]

      - name: bending-stability
        title: { en: Buckling of the shell in bending, ru: Устойчивость корпуса при изгибе }
        source: { document: gost-14249-89 }
        require: stabilityRatio <= 1
        adjust: [shell.thickness, supports.spacing]

      - name: tank-buckling-margin
        title: { en: Margin of a tank on external pressure, ru: Запас устойчивости цистерны при наружном давлении }
        guards: [*no-vacuum]
        require: bucklingMargin >= 5
        adjust: [shell.thickness]
        advice:
          en: The textbook asks up to 2.1 times the margin of ГОСТ 14249; a vessel signed to ГОСТ alone may waive this rule.
          ru: Учебник требует запаса до 2,1 раза большего, чем ГОСТ 14249; для сосуда, рассчитываемого только по ГОСТ, можно оформить отступление.

      - name: support-ring
        title: { en: Buckling of the shell over a support, ru: Устойчивость корпуса над опорой }
        guards:
          - needs: [reaction]
          - needs: [modulus]
          - unless: given(supports.ringInertia)
            status: not-checked
            reason:
              en: it needs supports.ringInertia; a shell on saddles without rings must be checked by ГОСТ 34233.5, which also raises the moment for ovalling
              ru: нужно задать supports.ringInertia; обечайку на седловых опорах без колец проверяют по ГОСТ 34233.5, где момент также увеличен из-за овализации
        require: ringMargin >= 5
        adjust: [supports.ringInertia]

      - name: tank-size
        title: { en: Size of a horizontal tank, ru: Габариты горизонтального резервуара }
        severity: warning
        category: practice
        require: shell.innerDiameter <= 4000 mm and shell.length <= 40000 mm
        adjust: [shell.innerDiameter, shell.length]

constraints:
  - require: designPressure > 0 or externalPressure > 0
    blame: pressure
    message:
      en: nothing loads the vessel; give a pressure, an externalPressure or a liquid
      ru: сосуд ничем не нагружен; задайте pressure, externalPressure или liquid
  - require: shell.thickness > shellAllowance
    blame: shell.thickness
    message:
      en: "make the shell thicker than its allowances, {shellAllowance}"
      ru: "толщина обечайки должна быть больше суммы прибавок, {shellAllowance}"
  - each: heads
    require: thickness > headAllowance
    blame: heads.NAME.thickness
    message:
      en: "make the head thicker than its allowances, {headAllowance}"
      ru: "толщина днища должна быть больше суммы прибавок, {headAllowance}"
  - each: heads
    require: isNamedApart
    blame: heads.NAME
    message:
      en: this name stands for the shell in a nozzle's location; give the head another
      ru: это имя обозначает обечайку в поле location штуцера; назовите днище иначе
  - each: nozzles
    require: thickness > nozzleAllowance
    blame: nozzles.NAME.thickness
    message:
      en: "make the nozzle thicker than its allowances, {nozzleAllowance}"
      ru: "толщина штуцера должна быть больше суммы прибавок, {nozzleAllowance}"
  - each: nozzles
    require: isOnCurvedWall
    blame: nozzles.NAME.location
    message:
      en: "write shell, or the name of a convex head, in place of {location}; openings in flat heads are not covered"
      ru: "вместо {location} укажите shell или имя выпуклого днища; отверстия в плоских днищах не рассчитываются"
  - require: supports.spacing <= shell.length
    blame: supports.spacing
    message:
      en: "the supports must stand under the shell, which is {shell.length} long"
      ru: "опоры должны стоять под обечайкой, длина которой {shell.length}"
