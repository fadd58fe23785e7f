# Cylindrical and bevel pairs: the steel and its heat treatment.
source: { clause: "3.5" }
severity: warning
category: practice

rules:
  - name: hardness-difference
    title: { en: Difference in hardness of the pinion and the wheel, ru: Разность твёрдостей шестерни и колеса }
    guards:
      - unless: treatmentClass.pinion == 'soft' and treatmentClass.wheel == 'soft'
        status: not-applicable
        reason: { en: a gear is hardened, ru: в паре есть закалённое колесо }
    require: pinion.hardness >= wheel.hardness + 20 HB
    adjust: [pinion.hardness]

  - each: gears
    rules:
      - name: cutting-hardness
        title: { en: Hardness for finish cutting, ru: Твёрдость при чистовом нарезании }
        guards:
          - unless: treatmentClass == 'soft'
            status: not-applicable
            reason: { en: the teeth are hardened after cutting, ru: зубья упрочняют после нарезания }
        require: hardness <= 320 HB
        adjust: [NAME.hardness]

      - name: induction-module
        title: { en: Module for induction hardening, ru: Модуль при поверхностной закалке }
        guards:
          - unless: treatmentClass == 'induction' and treatment != 'induction-through'
            status: not-applicable
            reason: { en: the teeth have no induction-hardened layer, ru: поверхностной закалки зубьев нет }
        require: ratedModule >= 5 mm
        adjust: [NAME.treatment]

      - name: core-hardness
        title: { en: Core hardness, ru: Твёрдость сердцевины }
        severity: error
        guards:
          - unless: has(maxCoreHardness)
            status: not-applicable
            reason: { en: this treatment sets no limit for the core, ru: при этой термообработке она не ограничена }
        require: coreHardness <= maxCoreHardness
        adjust: [NAME.coreHardness]

      - name: case-depth
        title: { en: Case depth, ru: Глубина упрочнённого слоя }
        guards:
          - unless: has(minCaseDepth)
            status: not-applicable
            reason: { en: the gear is neither carburized nor nitrided, ru: колесо не цементовано и не азотировано }
        require: minCaseDepth <= caseDepth <= maxCaseDepth
        adjust: [NAME.caseDepth]

      - name: nitriding-abrasion
        title: { en: Nitriding under abrasive wear, ru: Азотирование при абразивном износе }
        severity: error
        guards:
          - unless: treatmentClass == 'nitrided'
            status: not-applicable
            reason: { en: the gear is not nitrided, ru: колесо не азотировано }
        require: abrasion == 'none'
        adjust: [NAME.treatment]
        advice:
          en: Abrasion soon wears through a nitrided layer. Choose another treatment, or keep the dirt out.
          ru: Тонкий азотированный слой быстро истирается. Выберите другую термообработку или защитите передачу.

      - name: cast-speed
        title: { en: Speed of a cast gear, ru: Скорость литого колеса }
        guards:
          - unless: blank == 'cast'
            status: not-applicable
            reason: { en: the gear is not cast, ru: колесо не литое }
        require: topPitchLineSpeed <= 5 m/s
        adjust: [NAME.blank]

constraints:
  - each: gears
    require: hasProperScale
    blame: NAME.hardness
    message:
      en: give it in HB if normalized or quenched and tempered, in HV if nitrided, and otherwise in HRC
      ru: задайте её в HB при нормализации и улучшении, в HV при азотировании и в HRC в остальных случаях
  - each: gears
    require: hasProperCoreScale
    blame: NAME.coreHardness
    message:
      en: give it in HRC, or in HB for induction-flank
      ru: задайте её в HRC, а для induction-flank — в HB
  # Only the range in the hardness's own scale can be compared, and so be breached.
  - each: gears
    require: 100 HB <= hardness <= 450 HB and 20 HRC <= hardness <= 70 HRC and 300 HV <= hardness <= 1200 HV
    blame: NAME.hardness
    message:
      en: "no gear steel has {hardness}; give 100–450 HB, 20–70 HRC or 300–1200 HV"
      ru: "у сталей для колёс не бывает твёрдости {hardness}; задайте 100–450 HB, 20–70 HRC или 300–1200 HV"
  - each: gears
    require: material.yieldStrength <= material.tensileStrength
    blame: NAME.material.yieldStrength
    message:
      en: "it cannot exceed the tensile strength; give at most {material.tensileStrength}"
      ru: "он не может превышать предел прочности; задайте не более {material.tensileStrength}"
