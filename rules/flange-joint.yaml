source: { document: flange-guide }

rules:
  - severity: warning
    category: practice
    rules:
      - name: type-pressure
        title: { en: Type of flange for the pressure, ru: Тип фланца по давлению }
        source: { clause: "1", table: "1" }
        guards:
          - &standard
            when: standardSize
            status: not-applicable
            reason:
              {
                en: the flange's own standard sets its sizes and rating,
                ru: размеры и параметры фланца заданы его стандартом,
              }
          - when: pressureMagnitude <= typePressureLimit and flange.innerDiameter > 1600 mm
            status: out-of-range
            reason:
              en: table 1 lowers the pressures above D = 1600 mm, and those figures are illegible
              ru: при D более 1600 мм табл. 1 снижает давления, но эти значения не читаются
        require: pressureMagnitude <= typePressureLimit
        adjust: [type]

      - name: type-temperature
        title: { en: Type of flange for the temperature, ru: Тип фланца по температуре }
        source: { clause: "1" }
        guards:
          - &integral
            when: loose
            status: not-applicable
            reason: { en: the flange is loose, ru: фланец свободный }
        require: temperature <= 300 degC
        adjust: [type]

      - name: facing-pressure
        title: { en: Facing for the pressure, ru: Уплотнительная поверхность по давлению }
        source: { clause: "1" }
        guards: [*standard]
        require: pressureMagnitude <= facingPressureLimit
        adjust: [facing]

      - name: facing-medium
        title: { en: Facing for a hazardous medium, ru: Уплотнительная поверхность для опасной среды }
        source: { clause: "1" }
        guards:
          - unless: hazardousMedium
            status: not-applicable
            reason: { en: the medium is not hazardous, ru: среда не опасна }
        require: facing == 'tongue-groove'
        adjust: [facing]
        advice:
          { en: A hazardous medium calls for a tongue and groove., ru: Для опасной среды нужна поверхность шип-паз. }

      - source: { clause: "2", table: "2" }
        guards:
          - when: gasket.material in ['other-soft', 'other-metal']
            status: not-applicable
            reason: { en: table 2 does not list this material, ru: этого материала нет в табл. 2 }
        rules:
          - name: gasket-temperature
            title: { en: Gasket material for the temperature, ru: Материал прокладки по температуре }
            require: >-
              temperature <= highestGasketTemperature
              and (not has(lowestGasketTemperature) or temperature >= lowestGasketTemperature)
            adjust: [gasket.material]

          - name: gasket-pressure
            title: { en: Gasket material for the pressure, ru: Материал прокладки по давлению }
            require: pressureMagnitude <= gasketPressureLimit
            adjust: [gasket.material]

  - severity: warning
    category: geometry
    source: { clause: "3" }
    rules:
      - name: hub-thickness
        title: { en: Hub thickness, ru: Толщина втулки }
        guards:
          - unless: type == 'weld-neck' or given(shellThickness)
            status: not-applicable
            reason: { en: no separate thickness of the shell is given, ru: толщина обечайки отдельно не задана }
        require: flange.hubThickness >= shellThickness and (not has(maxHubThickness) or flange.hubThickness <= maxHubThickness)
        adjust: [flange.hubThickness]

      - guards: [*standard]
        rules:
          - name: hub-length
            title: { en: Hub length, ru: Высота втулки }
            guards:
              - unless: given(flange.hubLength)
                status: not-applicable
                reason: { en: the flange has no hub, ru: у фланца нет втулки }
            require: flange.hubLength >= requiredHubLength
            adjust: [flange.hubLength]

          - name: bolt-circle
            title: { en: Diameter of the bolt circle, ru: Диаметр болтовой окружности }
            require: bolts.circleDiameter >= requiredBoltCircle
            adjust: [bolts.circleDiameter]

          - name: outer-diameter
            title: { en: Outer diameter of the flange, ru: Наружный диаметр фланца }
            source: { table: "4" }
            require: boltedDiameter >= requiredOuterDiameter
            adjust: [flange.outerDiameter, ring.outerDiameter]

          - name: gasket-diameter
            title: { en: Outer diameter of the gasket, ru: Наружный диаметр прокладки }
            source: { table: "4" }
            guards: [*integral]
            require: gasket.outerDiameter <= maxGasketDiameter
            adjust: [gasket.outerDiameter]

          - name: collar-diameter
            title: { en: Outer diameter of the collar, ru: Наружный диаметр бурта }
            guards:
              - &loose
                unless: loose
                status: not-applicable
                reason: { en: the flange has no loose ring, ru: у фланца нет свободного кольца }
            require: flange.outerDiameter <= bolts.circleDiameter - boltDiameter - 6 mm
            adjust: [flange.outerDiameter]

          - name: ring-clearance
            title: { en: Clearance between the ring and the shell, ru: Зазор между кольцом и обечайкой }
            guards: [*loose]
            require: 6 mm <= ring.innerDiameter - flange.innerDiameter - 2 * flange.hubThickness <= 10 mm
            adjust: [ring.innerDiameter]

          - guards:
              - when: flange.innerDiameter < 400 mm
                status: not-applicable
                reason:
                  {
                    en: the table is for vessels of 400 mm and more,
                    ru: таблица дана для аппаратов диаметром от 400 мм,
                  }
            rules:
              - name: gasket-width
                title: { en: Gasket width, ru: Ширина прокладки }
                source: { table: "5" }
                require: gasket.width >= requiredGasketWidth
                adjust: [gasket.width]

              - name: bolt-diameter
                title: { en: Bolt diameter, ru: Диаметр болтов }
                source: { table: "3" }
                require: boltDiameter >= requiredBoltDiameter
                adjust: [bolts.size]

          - name: bolt-count
            title: { en: Number of bolts for tightness, ru: Число болтов по условию герметичности }
            source: { table: "6" }
            require: bolts.count >= requiredBoltCount
            adjust: [bolts.count]

          - name: bolt-count-multiple
            title: { en: Bolts in multiples of four, ru: Кратность числа болтов четырём }
            require: multipleOf(bolts.count, 4)
            adjust: [bolts.count]

  - name: method-limits
    title: { en: Limits of the method, ru: Условия применимости расчёта }
    source: { document: gost-34233.4-2017 }
    severity: error
    category: geometry
    require: designCovered
    advice:
      en: Beyond these limits the formulas do not hold; change the flange or use another method.
      ru: За этими пределами формулы неприменимы; измените фланец или рассчитайте его другим методом.
    cannotFail: a design beyond the limits is out of range

  - each: conditions
    severity: error
    category: strength
    source: { clause: "4" }
    rules:
      - name: bolt-assembly
        title: { en: Strength of the bolts at assembly, ru: Прочность болтов (шпилек) при затяжке }
        require: boltStressAssembly <= boltLimitAssembly
        adjust: [bolts.count, bolts.size]

      - name: bolt-operating
        title: { en: Strength of the bolts in operation, ru: Прочность болтов (шпилек) в рабочих условиях }
        require: boltStressOperating <= boltLimitOperating
        adjust: [bolts.count, bolts.size]

      - name: gasket-crushing
        title: { en: Strength of the gasket, ru: Прочность прокладки }
        guards:
          - when: gasket.material == 'other-metal'
            status: not-applicable
            reason: { en: the gasket is of metal, ru: прокладка металлическая }
        require: gasketStress <= gasketAllowable
        adjust: [gasket.width]

      - guards:
          - unless: type == 'weld-neck'
            status: not-applicable
            reason: { en: the flange has no tapered hub, ru: у фланца нет конической втулки }
        rules:
          - name: hub-base-assembly
            title: { en: Strength of the hub's base at assembly, ru: Прочность втулки в сечении S₁ при затяжке }
            require: hubBaseStressAssembly <= 1.5 * thermalFactor * flangeLimitAssembly
            adjust: [flange.hubBaseThickness, flange.thickness]

          - name: hub-base-operating
            title: { en: Strength of the hub's base in operation, ru: Прочность втулки в сечении S₁ в рабочих условиях }
            require: hubBaseStressOperating <= 1.5 * thermalFactor * flangeLimitOperating
            adjust: [flange.hubBaseThickness, flange.thickness]

      - name: hub-end-assembly
        title: { en: Strength of the hub's end at assembly, ru: Прочность втулки (обечайки) в сечении S₀ при затяжке }
        require: hubEndStressAssembly <= hubEndLimitFactor * flangeLimitAssembly
        adjust: [flange.hubThickness, flange.thickness]

      - name: hub-end-operating
        title:
          {
            en: Strength of the hub's end in operation,
            ru: Прочность втулки (обечайки) в сечении S₀ в рабочих условиях,
          }
        require: hubEndStressOperating <= hubEndLimitFactor * flangeLimitOperating
        adjust: [flange.hubThickness, flange.thickness]

      - name: hub-end-strict
        title:
          en: Strength of the hub's end with no plastic redistribution
          ru: Прочность обечайки в сечении S₀ без учёта пластического перераспределения
        source: { document: normcheck }
        severity: warning
        guards:
          - when: type == 'weld-neck' or standardSize
            status: not-applicable
            reason: { en: the flange is weld-neck or standard, ru: фланец приварной встык или стандартный }
          - unless: vesselProportions
            status: not-applicable
            reason:
              {
                en: the main checks hold the hub's end to this limit already,
                ru: этот предел уже принят в основных проверках сечения S₀,
              }
        require: hubEndStrictRatio <= 1
        adjust: [flange.thickness]
        advice:
          en: The flange relies on an unconfirmed higher limit. Read conditions (47) and (48) of ГОСТ 34233.4 before signing it.
          ru: Фланец проходит лишь по повышенному, не подтверждённому пределу. Перед подписанием сверьтесь с условиями (47) и (48) ГОСТ 34233.4.

      - name: hub-membrane
        title: { en: Membrane stresses at the hub's end, ru: Мембранные напряжения в сечении S₀ }
        require: max(abs(hoopMembraneStress), axialMembraneStress) <= flangeLimitOperating
        adjust: [flange.hubThickness]

      - name: plate-assembly
        title: { en: Strength of the plate at assembly, ru: Прочность тарелки фланца при затяжке }
        require: max(abs(radialStressAssembly), abs(tangentialStressAssembly)) <= thermalFactor * flangeLimitAssembly
        adjust: [flange.thickness]

      - name: plate-operating
        title: { en: Strength of the plate in operation, ru: Прочность тарелки фланца в рабочих условиях }
        require: max(abs(radialStressOperating), abs(tangentialStressOperating)) <= thermalFactor * flangeLimitOperating
        adjust: [flange.thickness]

      - name: ring-assembly
        title: { en: Strength of the loose ring at assembly, ru: Прочность свободного кольца при затяжке }
        guards: [*loose]
        require: ringStressAssembly <= thermalFactor * ringLimitAssembly
        adjust: [ring.thickness]

      - name: ring-operating
        title: { en: Strength of the loose ring in operation, ru: Прочность свободного кольца в рабочих условиях }
        guards: [*loose]
        require: ringStressOperating <= thermalFactor * ringLimitOperating
        adjust: [ring.thickness]

      - name: flange-rotation
        title: { en: Rotation of the flange, ru: Угол поворота фланца }
        category: stiffness
        require: flangeRotation <= rotationFactor * allowableRotation
        adjust: [flange.thickness]

      - name: ring-rotation
        title: { en: Rotation of the loose ring, ru: Угол поворота свободного кольца }
        category: stiffness
        guards: [*loose]
        require: ringRotation <= rotationFactor * allowableRingRotation
        adjust: [ring.thickness]

constraints:
  - require: corrosionAllowance < flange.hubThickness
    blame: corrosionAllowance
    message:
      en: "corrosion would eat through the hub; give less than its thickness, {flange.hubThickness}"
      ru: "коррозия съест всю втулку; прибавка должна быть меньше её толщины, {flange.hubThickness}"
  - require: flange.hubBaseThickness > flange.hubThickness
    blame: flange.hubBaseThickness
    message:
      en: "a tapered hub is thicker at the plate than its {flange.hubThickness} at the shell; for a straight hub use type: flat"
      ru: "коническая втулка у основания толще, чем у обечайки ({flange.hubThickness}); для прямой втулки задайте type: flat"
  - require: >-
      flange.outerDiameter > flange.innerDiameter + 2 * flange.hubThickness
      and flange.outerDiameter > flange.innerDiameter + 2 * flange.hubBaseThickness
    blame: flange.outerDiameter
    message:
      en: the plate must reach beyond the hub; give more than the bore and twice the hub's thickness
      ru: тарелка должна выступать за втулку; задайте больше суммы внутреннего диаметра и двух толщин втулки
  - require: flange.innerDiameter < ring.innerDiameter < flange.outerDiameter
    blame: ring.innerDiameter
    message:
      en: "the ring must bear on the collar; give a bore between {flange.innerDiameter} and {flange.outerDiameter}"
      ru: "кольцо должно опираться на бурт; задайте внутренний диаметр между {flange.innerDiameter} и {flange.outerDiameter}"
  - when: ring.innerDiameter < flange.outerDiameter
    require: ring.innerDiameter + 2 * ring.chamfer < flange.outerDiameter
    blame: ring.chamfer
    message:
      en: "the chamfer leaves nothing to bear on a collar of {flange.outerDiameter}; make it smaller"
      ru: "фаска не оставляет опоры на бурте диаметром {flange.outerDiameter}; уменьшите её"
  - require: ring.outerDiameter > bolts.circleDiameter
    blame: ring.outerDiameter
    message:
      en: "the bolts miss the ring; make it larger than the bolt circle, {bolts.circleDiameter}"
      ru: "болты не попадают в кольцо; его диаметр должен быть больше болтовой окружности, {bolts.circleDiameter}"
  - require: loose or bolts.circleDiameter < flange.outerDiameter
    blame: bolts.circleDiameter
    message:
      en: "the bolts miss the flange; make their circle smaller than {flange.outerDiameter}"
      ru: "болты не попадают во фланец; диаметр болтовой окружности должен быть меньше {flange.outerDiameter}"
  - require: bolts.circleDiameter > gasket.outerDiameter
    blame: bolts.circleDiameter
    message:
      en: "the gasket must lie inside the bolt circle; give more than {gasket.outerDiameter}"
      ru: "прокладка должна лежать внутри болтовой окружности; задайте больше {gasket.outerDiameter}"
  - require: bolts.circleDiameter * sin(180 deg / bolts.count) > boltDiameter
    blame: bolts.count
    message:
      en: "the bolts overlap on a circle of {bolts.circleDiameter}; give fewer"
      ru: "болты не помещаются на окружности диаметром {bolts.circleDiameter}; уменьшите их число"
  - require: bolts.rootArea <= pi * boltDiameter^2 / 4
    blame: bolts.rootArea
    message:
      en: "that is more than the whole section of a bolt of {boltDiameter}; give the area of one bolt"
      ru: "это больше всего сечения болта диаметром {boltDiameter}; задайте площадь одного болта"
  - require: gasket.outerDiameter <= flange.outerDiameter
    blame: gasket.outerDiameter
    message:
      en: "the gasket overhangs the flange; give at most {flange.outerDiameter}"
      ru: "прокладка выступает за фланец; задайте не более {flange.outerDiameter}"
  - require: gasket.outerDiameter - 2 * gasket.width >= flange.innerDiameter
    blame: gasket.width
    message:
      en: "the gasket reaches into the bore of {flange.innerDiameter}; give the width that the flanges clamp"
      ru: "прокладка заходит в проход диаметром {flange.innerDiameter}; задайте ширину, зажатую фланцами"
  - when: gasket.material in ['rubber-soft', 'rubber-hard']
    require: gasket.service in ['acid-alkali', 'oil', 'heat']
    blame: gasket.service
    message:
      en: that is a service of paronite; for rubber give acid-alkali, oil or heat
      ru: это среда для паронита; для резины задайте acid-alkali, oil или heat
  - when: gasket.material == 'paronite'
    require: not (gasket.service in ['acid-alkali', 'oil', 'heat'])
    blame: gasket.service
    message:
      en: that is a service of rubber; give one of paronite, such as water, steam-gas or light-oil
      ru: это среда для резины; задайте среду для паронита, например water, steam-gas или light-oil
