rules:
  - name: belt-speed
    title: { en: Belt speed, ru: Скорость ремня }
    source: { clause: "2.2.3, 2.3.2" }
    require: beltSpeed <= maxBeltSpeed
    adjust: [smallPulley.diameter]

  - name: min-diameter
    title: { en: Least pulley diameter, ru: Наименьший диаметр шкива }
    source: { table: "2.2, 2.12, 2.13" }
    category: geometry
    require: smallPulley.diameter >= minDiameter
    adjust: [smallPulley.diameter]

  - name: temperature
    title: { en: Service temperature of the belt, ru: Температура эксплуатации ремня }
    source: { clause: "2.3.2", table: "2.3" }
    guards:
      - unless: given(ambientTemperature)
        status: not-applicable
        reason: { en: normal conditions are assumed, ru: приняты нормальные условия }
    require: ambientTemperature <= 60 degC and (not has(minTemperature) or ambientTemperature >= minTemperature)
    adjust: [ambientTemperature]

  - include: shared/transmission-ratio
    source: { clause: "2.2.4, 2.3.3" }
    adjust: [largePulley.diameter]

  - name: power-range
    title: { en: Usual range of power, ru: Область применения по мощности }
    source: { clause: "2.2.1, 2.3.1" }
    severity: warning
    require: power <= maxPower
    adjust: [power]

  - each: pulleys
    source: { clause: "2.2.6" }
    severity: warning
    rules:
      - name: standard-diameter
        title: { en: Standard pulley diameter, ru: Стандартный диаметр шкива }
        source: { document: kirkach, table: "2.4, 2.21" }
        guards:
          - when: diameter > 1400 mm
            status: not-applicable
            reason: { en: the series ends at 1400 mm, ru: ряд диаметров кончается на 1400 мм }
        require: diameter == nearestStandardDiameter
        adjust: [NAME.diameter]
        advice:
          en: "The nearest standard diameters are {nearestStandardDiameter} and {otherStandardDiameter}."
          ru: "Ближайшие стандартные диаметры: {nearestStandardDiameter} и {otherStandardDiameter}."

      - name: rim-speed
        title: { en: Rim speed for the pulley's material, ru: Окружная скорость для материала шкива }
        severity: error
        category: strength
        require: beltSpeed <= maxRimSpeed
        adjust: [NAME.material.type]

      - guards:
          - unless: given(design)
            status: not-applicable
            reason: { en: the pulley's design is not given, ru: конструкция шкива не задана }
          - unless: design == 'spoked'
            status: not-applicable
            reason: { en: the pulley has no spokes, ru: шкив без спиц }
        rules:
          - name: spoked-speed
            title: { en: Speed of a spoked pulley, ru: Скорость шкива со спицами }
            require: beltSpeed <= 25 m/s
            adjust: [NAME.design]

          - name: spoke-count
            title: { en: Number of spokes, ru: Число спиц }
            require: spokes.count >= advisedSpokes
            adjust: [NAME.spokes.count]

          - name: spoke-strength
            title: { en: Bending strength of the spokes, ru: Прочность спиц на изгиб }
            source: { formula: "2.16" }
            severity: error
            category: strength
            require: spokes.height >= requiredSpokeHeight
            adjust: [NAME.spokes.height]

      - name: disc-thickness
        title: { en: Disc thickness, ru: Толщина диска }
        guards:
          - unless: given(discThickness)
            status: not-applicable
            reason: { en: no disc thickness is given, ru: толщина диска не задана }
        require: discThickness >= max(0.25 * bore, 8 mm)
        adjust: [NAME.discThickness]

      - name: hub-diameter
        title: { en: Hub diameter, ru: Диаметр ступицы }
        source: { formula: "2.21" }
        guards:
          - unless: given(hubDiameter)
            status: not-applicable
            reason: { en: no hub diameter is given, ru: диаметр ступицы не задан }
        require: hubDiameter >= 1.8 * bore
        adjust: [NAME.hubDiameter]

      - name: hub-length
        title: { en: Hub length, ru: Длина ступицы }
        source: { formula: "2.22" }
        guards:
          - unless: given(hubLength)
            status: not-applicable
            reason: { en: no hub length is given, ru: длина ступицы не задана }
        require: hubLength >= 1.5 * bore
        adjust: [NAME.hubLength]

constraints:
  - require: smallPulley.diameter <= largePulley.diameter
    blame: smallPulley.diameter
    message:
      en: "the small pulley is larger than the large one, {largePulley.diameter}; the method does not cover a step-up drive"
      ru: "меньший шкив крупнее большего, {largePulley.diameter}; повышающие передачи методика не охватывает"
  - when: given(length)
    require: length > touchingLength
    blame: length
    message:
      en: "the belt is too short to go round the pulleys; make it longer than {touchingLength}"
      ru: "ремень слишком короток, чтобы охватить шкивы; его длина должна быть больше {touchingLength}"
  - each: pulleys
    require: bore < diameter
    blame: NAME.bore
    message:
      en: "make the bore smaller than the pulley, {diameter}"
      ru: "диаметр вала должен быть меньше диаметра шкива, {diameter}"
  - each: pulleys
    require: hubDiameter > bore
    blame: NAME.hubDiameter
    message:
      en: "make the hub larger than its bore, {bore}"
      ru: "диаметр ступицы должен быть больше диаметра вала, {bore}"
  # The hub of a solid pulley may stand out beside the rim, and be the larger.
  - each: pulleys
    when: given(design) and design != 'solid'
    require: hubDiameter < diameter
    blame: NAME.hubDiameter
    message:
      en: "the hub leaves no room for the disc or the spokes; make it smaller than the pulley, {diameter}"
      ru: "ступица не оставляет места для диска или спиц; её диаметр должен быть меньше диаметра шкива, {diameter}"
