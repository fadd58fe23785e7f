source: { document: rtm-108.020.33-86, clause: "5.4" }
severity: error
category: practice

rules:
  - name: leakage
    title: { en: Steam leakage along the stems, ru: Протечка пара по штокам }
    guards:
      - unless: given(permittedLeakage)
        status: not-applicable
        reason: &no-limit
          en: no limit is given, and the source sets none
          ru: допускаемый расход не задан, а источник его не нормирует
    require: leakage <= permittedLeakage
    adjust: [clearance, sections.NAME.length]

  - name: leak-off
    title: { en: Steam to the leak-off, ru: Расход пара в отсос }
    each: sections
    guards:
      - unless: given(permittedLeakOff)
        status: not-applicable
        reason: *no-limit
    require: leakOff <= permittedLeakOff
    adjust: [sections.NAME.clearance, sections.NAME.length]

  - name: air-inleakage
    title: { en: Inleakage of air along the stems, ru: Присос воздуха по штокам }
    guards:
      - unless: given(airSection.permittedInleakage)
        status: not-applicable
        reason: *no-limit
    require: airInleakage <= airSection.permittedInleakage
    adjust: [airSection.length]

constraints:
  - each: sections
    require: outletPressure < inletPressure
    blame: sections.NAME.outletPressure
    message:
      en: "the pressure must fall along the stem; give less than the valve's {inletPressure}"
      ru: "давление вдоль штока должно падать; задайте меньше, чем в клапане, {inletPressure}"
  - each: sections
    require: hasOwnPressure
    blame: sections.NAME.outletPressure
    message:
      en: "another section ends at {outletPressure} too; join the two, or give each chamber its own pressure"
      ru: "за другим участком давление тоже {outletPressure}; объедините участки или задайте камерам разные давления"
  - each: sections
    require: grooves.width < length / grooves.slots
    blame: sections.NAME.grooves.width
    message: &grooves-too-wide
      en: the grooves leave no slot between them; make them narrower than the section's length over the number of slots
      ru: между канавками не остаётся щели; длина канавки должна быть меньше длины участка, делённой на количество щелей
  - require: airSection.grooves.width < airSection.length / airSection.grooves.slots
    blame: airSection.grooves.width
    message: *grooves-too-wide
  - require: airSection.pressure > lastChamberPressure
    blame: airSection.pressure
    message:
      en: "no air is drawn into a chamber at {lastChamberPressure}; remove airSection, and describe the outer bush as a steam section"
      ru: "в камеру с давлением {lastChamberPressure} воздух не подсасывается; удалите airSection и опишите наружную втулку как паровой участок"
