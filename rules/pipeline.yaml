source: { document: welded-structures, clause: "5" }
severity: error
category: strength

rules:
  - include: shared/vessel-steel

  - name: wall-thickness
    title: { en: Wall thickness, ru: Толщина стенки трубы }
    source: { formula: "5.40" }
    guards:
      - when: type == 'process' and (pressure > 10 MPa or netWall / pipe.outerDiameter > 0.25)
        status: out-of-range
        reason:
          en: the method covers process piping up to 10 MPa, with a wall of up to a quarter of the diameter
          ru: методика охватывает технологические трубопроводы до 10 МПа со стенкой не толще четверти диаметра
    require: pipe.thickness >= requiredThickness
    adjust: [pipe.thickness]

  - name: longitudinal-stress
    title: { en: Longitudinal stress, ru: Продольные напряжения }
    source: { formula: "5.36" }
    require: >-
      type == 'process' and longitudinalStress <= allowableStress
      or type == 'trunk' and abs(axialStress) <= axialStressLimit
    adjust: [pipe.thickness, span.length, restrained]

  - guards:
      - unless: type == 'process'
        status: not-applicable
        reason: { en: it is a trunk line, ru: трубопровод магистральный }
    rules:
      - name: thick-wall
        title: { en: Strength of a thick wall, ru: Прочность толстостенной трубы }
        source: { formula: "5.45" }
        guards:
          - unless: pipe.thickness / meanRadius > 1 / 20
            status: not-applicable
            reason: { en: δ/r does not exceed 1/20, ru: δ/r не превышает 1/20 }
        require: boreStress <= yieldStrength
        adjust: [pipe.thickness]

      - name: external-pressure
        title: { en: Buckling under external pressure, ru: Устойчивость при наружном давлении }
        source: { formula: "5.38" }
        category: stability
        guards:
          - unless: externalPressure > 0
            status: not-applicable
            reason: { en: there is no external pressure, ru: наружного давления нет }
        require: criticalPressure >= 2.4 * externalPressure
        adjust: [pipe.thickness, rings.spacing, rings.inertia]

      - name: material-limits
        title: { en: Limits of carbon steel, ru: Применимость углеродистой стали }
        category: practice
        guards:
          - unless: isCarbonSteel
            status: not-applicable
            reason: { en: no grade of carbon steel is named, ru: марка углеродистой стали не указана }
        require: temperature >= -40 degC and (not isCommonSteel or temperature <= 350 degC and pressure <= 2.5 MPa)
        adjust: [material.grade]

  - source: { document: snip-2.05.06-85 }
    guards:
      - unless: type == 'trunk'
        status: not-applicable
        reason: { en: it is process piping, ru: трубопровод технологический }
    rules:
      - name: hoop-deformation
        title: { en: Plastic strain from the hoop stress, ru: "Пластические деформации: кольцевые напряжения" }
        require: serviceHoopStress <= serviceStressLimit
        adjust: [pipe.thickness]

      - name: longitudinal-deformation
        title: { en: Plastic strain from the longitudinal stress, ru: "Пластические деформации: продольные напряжения" }
        require: serviceTension <= serviceStressLimit and serviceCompression <= serviceCompressionLimit
        adjust: [bendRadius, pipe.thickness]

      - name: minimum-thickness
        title: { en: Least wall thickness, ru: Наименьшая толщина стенки }
        severity: warning
        category: practice
        require: pipe.thickness >= minimumThickness
        adjust: [pipe.thickness]

  - each: branches
    ifNone: { en: no branches are described, ru: штуцеры не описаны }
    category: practice
    rules:
      - name: branch-weld
        title: { en: Leg of a branch's weld, ru: Катет шва приварки штуцера }
        source: { formula: "5.43" }
        require: weld.leg >= requiredLeg
        adjust: [branches.NAME.weld.leg]

      - name: branch-bevel
        title: { en: Bevel of a thick branch, ru: Разделка кромок штуцера }
        guards:
          - unless: thickness > 15 mm
            status: not-applicable
            reason: { en: the branch is not thicker than 15 mm, ru: стенка штуцера не толще 15 мм }
        require: bevelled
        adjust: [branches.NAME.bevelled]
        advice:
          en: Bevel the edge of a branch that is thicker than 15 mm.
          ru: При стенке штуцера толще 15 мм нужна разделка кромок.

  - category: practice
    rules:
      - name: seam-offset
        title: { en: Offset of the longitudinal seams, ru: Смещение продольных швов }
        guards:
          - unless: given(pipe.seamOffset) and pipe.outerDiameter > 100 mm
            status: not-applicable
            reason:
              en: no seams are described, or the pipe is not wider than 100 mm
              ru: продольные швы не описаны или диаметр трубы не более 100 мм
        require: pipe.seamOffset >= max(3 * pipe.thickness, 100 mm)
        adjust: [pipe.seamOffset]

      - name: flow-velocity
        title: { en: Velocity of the flow, ru: Скорость потока }
        severity: warning
        guards:
          - unless: has(flow)
            status: not-applicable
            reason: { en: no flow is given, ru: расход не задан }
        require: leastVelocity <= flowVelocity <= greatestVelocity
        adjust: [pipe.outerDiameter]

      - name: support-type
        title: { en: Type of support, ru: Тип опор }
        severity: warning
        guards:
          - unless: given(span.support) and span.support != 'direct'
            status: not-applicable
            reason:
              en: no type of support is given, or the pipe lies straight on its piers
              ru: тип опор не задан или труба лежит непосредственно на оголовках
        require: span.support == 'roller' or pipe.outerDiameter <= supportedDiameter
        adjust: [span.support]

constraints:
  - require: allowance < pipe.thickness < pipe.outerDiameter / 2
    blame: pipe.thickness
    message:
      en: "make the wall thicker than its allowances, {allowance}, and thinner than half the diameter"
      ru: "толщина стенки должна быть больше суммы прибавок, {allowance}, и меньше половины диаметра"
  - each: branches
    require: corrosionAllowance < thickness < outerDiameter / 2
    blame: branches.NAME.thickness
    message:
      en: "make the branch thicker than the corrosion allowance, {corrosionAllowance}, and thinner than half its diameter"
      ru: "стенка штуцера должна быть толще прибавки на коррозию, {corrosionAllowance}, и тоньше половины его диаметра"
  - when: type == 'trunk'
    require: pressure > 0
    blame: pressure
    message:
      en: give a trunk line its working pressure, above zero
      ru: для магистрального трубопровода задайте рабочее давление больше нуля
  - require: material.tensileStrength > material.yieldStrength
    blame: material.tensileStrength
    message:
      en: "the tensile strength must exceed the yield strength, {material.yieldStrength}"
      ru: "временное сопротивление должно быть больше предела текучести, {material.yieldStrength}"
  - when: serviceFactor > 0.9
    require: importanceFactor >= 1.1
    blame: importanceFactor
    message:
      en: a service factor above 0.9 belongs to СП 36.13330, whose importance factor is at least 1.1; take both from one edition
      ru: коэффициент условий работы более 0,9 относится к СП 36.13330, где коэффициент надёжности не менее 1,1; возьмите оба из одной редакции
