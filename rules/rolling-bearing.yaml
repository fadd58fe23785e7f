source: { document: kirkach }
severity: error
category: practice

rules:
  - include: shared/load-spectrum

  - name: life
    title: { en: Rated life, ru: Долговечность по динамической грузоподъёмности }
    source: { clause: "6.2", formula: "6.2" }
    category: life
    guards:
      - &still
        when: speed < 1 rpm
        status: not-applicable
        reason: { en: the bearing is still or only oscillates, ru: подшипник неподвижен или только качается }
    require: isUnloaded or ratedLife >= requiredLife
    adjust: [bearing.designation, bearing.dynamicRating]

  - name: static-capacity
    title: { en: Static capacity, ru: Статическая грузоподъёмность }
    source: { clause: "6.3", formula: "6.14" }
    category: strength
    require: staticLoad <= staticRating
    adjust: [bearing.designation, bearing.staticRating]

  - name: shaft-fit
    title: { en: The bore matches the journal, ru: Соответствие отверстия подшипника шейке вала }
    source: { document: normcheck }
    category: geometry
    guards:
      - unless: given(shaftDiameter)
        status: not-applicable
        reason: { en: no journal is given, ru: диаметр шейки вала не задан }
    require: bore == shaftDiameter
    adjust: [bearing.designation, shaftDiameter]

  - name: limiting-speed
    title: { en: Limiting speed, ru: Предельная частота вращения }
    source: { clause: "6.2" }
    guards: [*still]
    require: topSpeed <= limitingSpeed
    adjust: [lubrication.type, bearing.designation]

  - name: load-direction
    title: { en: The type takes the load's direction, ru: Направление нагрузки допустимо для типа }
    source: { clause: "6.1" }
    guards:
      - unless: bearingType in ['cylindrical-roller', 'thrust-ball', 'thrust-roller']
        status: not-applicable
        reason:
          { en: this type takes both radial and axial loads, ru: этот тип воспринимает и радиальную и осевую нагрузку }
    require: unsupportedLoad == 0
    adjust: [bearing.designation, bearing.type]
    advice:
      en: Cylindrical rollers take no axial load, and thrust bearings no radial one. Change the type, or let the other support take it. A slight axial load on rollers with ribs on both rings needs a waiver.
      ru: Цилиндрические ролики не воспринимают осевую нагрузку, а упорные подшипники — радиальную. Смените тип или передайте её на другую опору. Для небольшой осевой нагрузки на ролики с бортами на обоих кольцах оформите отступление.

  - severity: warning
    source: { clause: "6.1" }
    rules:
      - name: axial-share
        title: { en: Axial load on a radial ball bearing, ru: Осевая нагрузка радиального шарикоподшипника }
        guards:
          - *still
          - unless: has(axialShareLimit) and bearingAxialLoad > 0
            status: not-applicable
            reason:
              en: the limit is for radial and self-aligning ball bearings under an axial load that counts
              ru: ограничение относится к радиальным и сферическим шарикоподшипникам при существенной осевой нагрузке
        require: bearingAxialLoad <= allowableAxialLoad
        adjust: [bearing.designation, bearing.dynamicRating]

      - name: misalignment
        title: { en: Misalignment of the rings, ru: Перекос колец }
        guards:
          - unless: given(misalignment) or has(allowableMisalignment)
            status: not-applicable
            reason:
              { en: the source gives no limit for this type, ru: для этого типа допускаемый перекос в источнике не дан }
        require: misalignment <= allowableMisalignment
        adjust: [misalignment]
        advice:
          en: Stiffen the shaft, or take a self-aligning bearing.
          ru: Увеличьте жёсткость вала или примените сферический подшипник.

      - name: span
        title: { en: Distance between the supports, ru: Расстояние между опорами }
        guards:
          - unless: bearingType == 'radial-ball'
            status: not-applicable
            reason: { en: it is not a radial ball bearing, ru: подшипник не радиальный шариковый }
        require: span <= 10 * bore
        adjust: [span, bearing.designation]

      - name: thrust-speed
        title: { en: Speed of the shaft under a thrust ball bearing, ru: Скорость вала под упорным шарикоподшипником }
        guards:
          - unless: bearingType == 'thrust-ball'
            status: not-applicable
            reason: { en: it is not a thrust ball bearing, ru: подшипник не упорный шариковый }
        require: shaftSpeed <= 5 m/s
        adjust: [bearing.designation]

  - name: life-in-range
    title: { en: Required life against the recommended, ru: Долговечность не ниже рекомендуемой }
    source: { table: "6.7" }
    severity: warning
    guards:
      - *still
      - unless: given(requiredLife) and given(application)
        status: not-applicable
        reason:
          {
            en: only one of requiredLife and application is given,
            ru: задано только одно из requiredLife и application,
          }
    require: requiredLife >= recommendedLife
    adjust: [requiredLife]

  - name: load-factor-in-range
    title: { en: Load factor against the recommended, ru: Коэффициент безопасности не ниже рекомендуемого }
    source: { table: "6.3" }
    severity: warning
    guards:
      - unless: given(loadFactor)
        status: not-applicable
        reason: { en: the factor is taken from the table, ru: коэффициент принят по таблице }
    require: loadFactor >= leastLoadFactor
    adjust: [loadFactor]

  - source: { clause: "6.5" }
    severity: warning
    guards:
      - unless: lubrication.type == 'grease'
        status: not-applicable
        reason: { en: the bearing runs in oil, ru: подшипник смазывается маслом }
    rules:
      - name: grease-speed
        title: { en: Speed for grease, ru: Применимость пластичной смазки }
        require: speedParameter <= 300000
        adjust: [lubrication.type]

      - name: grease-temperature
        title: { en: Temperature for the grease, ru: Температура применения смазки }
        source: { table: "6.11" }
        guards:
          - needs: [lubrication.grease, temperature]
        require: temperature <= greaseHeatLimit and (not has(greaseColdLimit) or lowestTemperature >= greaseColdLimit)
        adjust: [lubrication.grease]

      - name: grease-water
        title: { en: Water resistance of the grease, ru: Водостойкость смазки }
        severity: error
        guards:
          - unless: lubrication.wet
            status: not-applicable
            reason: { en: the surroundings are dry, ru: среда сухая }
        require: greaseService == 'wet'
        adjust: [lubrication.grease]
        advice:
          en: Water washes out a sodium grease; take a calcium or lithium one.
          ru: Натриевая смазка вымывается водой; примените кальциевую или литиевую.

  - name: oil-viscosity
    title: { en: Viscosity of the oil, ru: Вязкость масла }
    source: { clause: "6.5" }
    severity: warning
    guards:
      - unless: lubrication.type in ['bath', 'forced']
        status: not-applicable
        reason: { en: the bearing has no oil supply of its own, ru: у подшипника нет независимой жидкой смазки }
      - *still
    require: lubrication.workingViscosity >= requiredWorkingViscosity
    adjust: [lubrication.workingViscosity]

  - name: splash-speed
    title: { en: Speed for splash lubrication, ru: Скорость для смазки разбрызгиванием }
    source: { clause: "6.5" }
    severity: warning
    guards:
      - unless: lubrication.type == 'splash'
        status: not-applicable
        reason: { en: the bearing is not oiled by splash, ru: подшипник смазывается не разбрызгиванием }
    require: lubrication.pitchLineSpeed >= 3 m/s
    adjust: [lubrication.type]

constraints:
  - require: bearing.type == listedType
    blame: bearing.type
    message:
      en: "by ГОСТ, {bearing.designation} is {listedType}; if you mean an ISO bearing, write the maker's full designation, such as 7308 BEP"
      ru: "по ГОСТ подшипник {bearing.designation} имеет тип {listedType}; для подшипника ISO напишите полное обозначение изготовителя, например 7308 BEP"
  - require: bearing.bore == bore
    blame: bearing.bore
    message:
      en: "the bore of {bearing.designation} is {bore}; remove this line, or correct the designation"
      ru: "диаметр отверстия подшипника {bearing.designation} равен {bore}; удалите эту строку или исправьте обозначение"
  - require: bearing.outerDiameter == outerDiameter
    blame: bearing.outerDiameter
    message:
      en: "the outer diameter of {bearing.designation} is {outerDiameter}; remove this line, or correct the designation"
      ru: "наружный диаметр подшипника {bearing.designation} равен {outerDiameter}; удалите эту строку или исправьте обозначение"
  - require: outerDiameter > bore
    blame: bearing.outerDiameter
    message:
      en: "make the outer diameter larger than the bore, {bore}"
      ru: "наружный диаметр должен быть больше диаметра отверстия, {bore}"
  - when: doubled
    require: bearingType in ['angular-ball', 'tapered-roller']
    blame: doubled
    message:
      en: only angular ball and tapered roller bearings are doubled; remove this line
      ru: сдваивают только радиально-упорные шариковые и конические подшипники; удалите эту строку
  - require: lubrication.lowestTemperature <= temperature
    blame: lubrication.lowestTemperature
    message:
      en: "the lowest temperature cannot exceed the working one, {temperature}"
      ru: "наименьшая температура не может быть выше рабочей, {temperature}"
  - when: not given(temperature)
    require: lubrication.lowestTemperature <= 100 degC
    blame: lubrication.lowestTemperature
    message:
      en: without a working temperature, at most 100 °C is assumed; give temperature too
      ru: если рабочая температура не задана, она принимается не выше 100 °C; задайте также temperature
