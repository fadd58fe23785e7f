source: { document: welded-structures, clause: "2.4" }
severity: error
category: strength
guards:
  - unless: isAxisInWeb
    status: out-of-range
    reason:
      en: the neutral axis lies in the top flange, which the method does not cover
      ru: нейтральная ось проходит в верхнем поясе, что методикой не предусмотрено

rules:
  - include: shared/structural-steel
  - include: shared/steel-limit-state
  - include: shared/steel-allowable-stress
  - include: shared/fillet-weld

  - name: bending
    title: { en: Normal stress, ru: Прочность по нормальным напряжениям }
    require: bendingStress <= normalStressLimit
    adjust: [section.flangeThickness, section.flangeWidth, section.webHeight]

  - name: shear
    title: { en: Shear stress, ru: Прочность по касательным напряжениям }
    source: { formula: "2.8" }
    require: shearStress <= shearStressLimit
    adjust: [section.webThickness]

  - name: local-stress
    title: { en: Local stress in the web, ru: Местное напряжение в стенке }
    source: { clause: "2.10", formula: "2.18" }
    guards:
      - &wheelOverWeb
        unless: hasWheelOverWeb
        status: not-applicable
        reason: { en: no wheel runs over a web, ru: подвижной нагрузки над стенкой нет }
    require: localStress <= normalStressLimit
    adjust: [section.webThickness, rail.inertia]

  - name: equivalent-stress
    title: { en: Equivalent stress in the web, ru: Приведённое напряжение в стенке }
    source: { formula: "2.12" }
    require: largestEquivalentStress <= equivalentStressLimit
    adjust: [section.webThickness, endSection.length]

  - name: deflection
    title: { en: Deflection, ru: Прогиб }
    source: { clause: "1.1.4", formula: "1.22" }
    category: stiffness
    require: deflection <= deflectionLimit
    adjust: [section.webHeight]

  - name: fatigue-parent
    title: { en: Fatigue of the bottom flange, ru: Выносливость растянутого пояса }
    source: { document: sp-16.13330, clause: "12.1.2" }
    category: life
    guards:
      - &variableLoad
        unless: given(fatigue) or (given(pointLoad) and pointLoad.moving)
        status: not-applicable
        reason: { en: the load is static, ru: нагрузка статическая }
    require: parentFatigueStress <= parentFatigueLimit
    adjust: [section.flangeThickness, section.webHeight, fatigue.group]

  - name: overall-stability
    title: { en: Overall stability, ru: Общая устойчивость }
    source: { clause: "2.5" }
    category: stability
    guards:
      - &iSection
        unless: section.type == 'i-section'
        status: not-applicable
        reason: { en: the section is a box, ru: сечение коробчатое }
      - when: continuousDeck
        status: not-applicable
        reason: { en: a rigid deck holds the top flange, ru: сжатый пояс раскреплён сплошным жёстким настилом }
    require: stabilityStress <= normalStressLimit
    adjust: [effectiveLengthY, section.flangeWidth]

  - name: box-proportions
    title: { en: Lateral and torsional stiffness of the box, ru: Боковая и крутильная жёсткость коробки }
    source: { clause: "2.10" }
    category: geometry
    guards:
      - unless: section.type == 'box'
        status: not-applicable
        reason: { en: the section is not a box, ru: сечение не коробчатое }
    require: span / section.webSpacing <= 60 and section.webHeight / section.webSpacing <= 3.5
    adjust: [section.webSpacing]

  - source: { clause: "2.6" }
    category: stability
    rules:
      - name: flange-stability
        title: { en: Local stability of the top flange, ru: Местная устойчивость сжатого пояса }
        require: flangeRatio <= flangeRatioLimit and (section.type != 'box' or boxFlangeRatio <= boxFlangeRatioLimit)
        adjust: [section.flangeThickness]

      - name: web-stability
        title: { en: Local stability of the web, ru: Местная устойчивость стенки }
        source: { formula: "2.11" }
        guards:
          - unless: webSlenderness > exemptWebSlenderness
            status: not-applicable
            reason:
              en: "the web's conditional slenderness, {webSlenderness}, is within {exemptWebSlenderness}"
              ru: "условная гибкость стенки, {webSlenderness}, не превышает {exemptWebSlenderness}"
          - needs: [stiffeners.spacing]
          - when: webSlenderness > webSlendernessLimit
            status: out-of-range
            reason:
              en: "the web's conditional slenderness, {webSlenderness}, exceeds {webSlendernessLimit}: it needs a longitudinal stiffener, which the method does not cover"
              ru: "условная гибкость стенки, {webSlenderness}, больше {webSlendernessLimit}: нужно продольное ребро, которое методикой не рассматривается"
        require: webUtilization <= 1
        adjust: [stiffeners.spacing, section.webThickness]

      - name: stiffeners-required
        title: { en: Need for transverse stiffeners, ru: Необходимость поперечных рёбер }
        category: practice
        guards:
          - unless: >-
              webSlenderness > 3.2
              or (webSlenderness > 2.2 and (section.type == 'box' or hasWheelOverWeb))
              or (given(pointLoad) and not hasWheelOverWeb)
            status: not-applicable
            reason:
              en: the web is stocky, and no load needs a stiffener under it
              ru: гибкость стенки мала, и нагрузок, требующих ребра под ними, нет
        require: given(stiffeners)
        advice:
          en: Add transverse stiffeners, or diaphragms in a box, and describe them under stiffeners.
          ru: Поставьте поперечные рёбра или, в коробчатой балке, диафрагмы и опишите их в stiffeners.

      - category: geometry
        guards:
          - unless: given(stiffeners)
            status: not-applicable
            reason: { en: there are no stiffeners, ru: поперечных рёбер нет }
        rules:
          - name: stiffener-spacing
            title: { en: Spacing of the stiffeners, ru: Шаг поперечных рёбер }
            require: stiffeners.spacing <= stiffenerSpacingLimit
            adjust: [stiffeners.spacing]

          - name: stiffener-size
            title: { en: Size of the stiffeners, ru: Размеры поперечных рёбер }
            guards: [*iSection]
            require: stiffeners.width >= requiredStiffenerWidth and stiffeners.thickness >= requiredStiffenerThickness
            adjust: [stiffeners.width, stiffeners.thickness]

  - source: { clause: "2.7" }
    rules:
      - name: flange-weld-metal
        title: { en: "Flange welds, through the weld metal", ru: Поясные швы по металлу шва }
        require: weldMetalStress <= weldMetalLimit
        adjust: [flangeWelds.leg]

      - name: flange-weld-fusion
        title: { en: "Flange welds, along the fusion boundary", ru: Поясные швы по границе сплавления }
        guards:
          - unless: method == 'limit-state'
            status: not-applicable
            reason:
              { en: it is a check of the limit-state method, ru: проверка относится к методу предельных состояний }
        require: fusionStress <= fusionLimit
        adjust: [flangeWelds.leg]

      - name: flange-weld-size
        title: { en: Leg of the flange welds, ru: Катет поясных швов }
        category: geometry
        guards:
          - needs: [leastLeg]
        require: leastLeg <= flangeWelds.leg <= maximumLeg and flangeWelds.leg >= 0.5 * section.webThickness
        adjust: [flangeWelds.leg]

      - name: flange-weld-sides
        title: { en: Flange welds on both sides, ru: Двусторонние поясные швы }
        category: practice
        guards: [*iSection, *variableLoad]
        require: weldsPerWeb == 2
        adjust: [flangeWelds.sides]

      - name: flange-weld-penetration
        title: { en: Penetration of the top flange weld, ru: Провар верхнего поясного шва }
        severity: warning
        category: practice
        guards: [*wheelOverWeb]
        require: flangeWelds.fullPenetration
        adjust: [flangeWelds.fullPenetration]
        advice:
          en: Under a wheel, weld the top flange through the whole thickness of the web.
          ru: Под колесом выполните верхний поясной шов с проваром на всю толщину стенки.

  - name: rail-bending
    title: { en: Bending of the rail between diaphragms, ru: Изгиб рельса между диафрагмами }
    source: { clause: "2.10", formula: "2.19" }
    guards:
      - unless: hasRailOnDiaphragms
        status: not-applicable
        reason: { en: no rail rests on diaphragms, ru: "рельса, опёртого на диафрагмы, нет" }
    require: railStress <= rail.stressLimit
    adjust: [rail.supportSpacing]

  - each: allSplices
    ifNone: { en: there are no splices, ru: стыков нет }
    source: { clause: "2.8" }
    rules:
      - name: splice-strength
        title: { en: Splice of the bottom flange, ru: Прочность стыка растянутого пояса }
        require: spliceStress <= buttTensionLimit
        adjust: [splices.NAME.position, endSection.length, welding.inspection]

      - name: splice-position
        title: { en: Position of a splice, ru: Положение стыка }
        severity: warning
        category: practice
        guards:
          - unless: given(position)
            status: not-applicable
            reason: { en: it is the change of section, ru: это место изменения сечения }
          - unless: site or given(stiffeners)
            status: not-applicable
            reason:
              { en: it is a shop splice in a web without panels, ru: "стык заводской, а стенка не разделена на отсеки" }
        require: >-
          (site and siteSpliceMoment <= 0.85 * bendingMoment)
          or (not site and shopSplicePosition > stiffeners.spacing)
        adjust: [splices.NAME.position]
        advice:
          en: Keep a site splice away from the largest moment, and a shop splice out of the panel at the support.
          ru: Монтажный стык располагайте вне зоны наибольшего момента, заводской — вне опорного отсека.

  - source: { clause: "2.6" }
    guards: [*iSection]
    rules:
      - name: rib-bearing
        title: { en: Bearing of the support rib's end, ru: Смятие торца опорного ребра }
        require: ribBearingStress <= ribBearingLimit
        adjust: [supportRib.thickness]

      - name: rib-stability
        title: { en: Stability of the support zone, ru: Устойчивость опорного участка }
        source: { document: snip-ii-23-81, clause: "7.12" }
        category: stability
        require: ribStabilityStress <= normalStressLimit
        adjust: [supportRib.width, supportRib.thickness]

      - name: rib-size
        title: { en: Thickness of the support rib and leg of its welds, ru: Толщина опорного ребра и катет его швов }
        category: geometry
        guards:
          - needs: [ribLeastLeg]
        require: supportRib.thickness >= requiredRibThickness and ribLeastLeg <= supportRib.weld.leg <= ribMaximumLeg
        adjust: [supportRib.thickness, supportRib.weld.leg]

      - name: rib-weld
        title: { en: Welds of the support rib, ru: Швы опорного ребра }
        source: { clause: "2.7" }
        require: ribLegStress <= ribLegStressLimit
        adjust: [supportRib.weld.leg]

  - name: bearing-plate
    title: { en: Thickness of the tangential bearing, ru: Толщина тангенциальной опоры }
    source: { clause: "2.9" }
    guards:
      - unless: given(bearing)
        status: not-applicable
        reason: { en: no bearing plate is described, ru: опорная плита не задана }
    require: bearing.thickness >= requiredBearingThickness
    adjust: [bearing.thickness]

  - source: { clause: "2.2" }
    severity: warning
    category: geometry
    rules:
      - name: flange-width
        title: { en: Width of the flange, ru: Ширина пояса }
        guards: [*iSection]
        require: >-
          max(180 mm, height / 5) <= section.flangeWidth <= 600 mm
          and (not given(endSection) or endSection.flangeWidth >= 180 mm)
        adjust: [section.flangeWidth, endSection.flangeWidth]

      - name: plate-thickness
        title: { en: Thicknesses of the plates, ru: Толщины листов }
        require: >-
          section.flangeThickness <= min(3 * section.webThickness, 40 mm)
          and (section.type != 'box' or thinnestBoxPlate >= 5 mm)
        adjust: [section.flangeThickness, section.webThickness]

      - name: flange-share
        title: { en: Share of the flanges in the section, ru: Доля поясов в сечении }
        require: section.flangeWidth * section.flangeThickness + bottomWidth * bottomThickness >= 0.3 * area
        adjust: [section.webThickness, section.flangeThickness]

constraints:
  - when: not given(pointLoad)
    require: distributedLoad > 0
    blame: distributedLoad
    message:
      en: the beam carries no load; give one here, or add pointLoad
      ru: балка не нагружена; задайте погонную нагрузку или pointLoad
  - require: serviceDistributedLoad <= distributedLoad
    blame: serviceDistributedLoad
    message:
      en: "a service load cannot exceed the design load, {distributedLoad}"
      ru: "нормативная нагрузка не может превышать расчётную, {distributedLoad}"
  - require: pointLoad.serviceForce <= pointLoad.force
    blame: pointLoad.serviceForce
    message:
      en: "a service load cannot exceed the design load, {pointLoad.force}"
      ru: "нормативная нагрузка не может превышать расчётную, {pointLoad.force}"
  - require: pointLoad.wheelBase < span
    blame: pointLoad.wheelBase
    message:
      en: "two wheels this far apart are never both on the span of {span}; remove it, for one wheel"
      ru: "при такой базе два колеса не помещаются на пролёте {span}; удалите её, и колесо будет одно"
  - require: effectiveLengthY <= span
    blame: effectiveLengthY
    message:
      en: "the supports hold the flange, so it cannot exceed the span, {span}"
      ru: "на опорах пояс закреплён, поэтому оно не может превышать пролёт, {span}"
  - require: section.flangeWidth > section.webThickness
    blame: section.flangeWidth
    message:
      en: "make the flange wider than the web is thick, {section.webThickness}"
      ru: "пояс должен быть шире толщины стенки, {section.webThickness}"
  - require: section.webThickness < section.bottomFlangeWidth <= section.flangeWidth
    blame: section.bottomFlangeWidth
    message:
      en: "make it wider than the web, {section.webThickness}, and no wider than the top flange, {section.flangeWidth}"
      ru: "нижний пояс должен быть шире стенки, {section.webThickness}, и не шире верхнего, {section.flangeWidth}"
  - require: section.bottomFlangeThickness <= section.flangeThickness
    blame: section.bottomFlangeThickness
    message:
      en: "the method takes a bottom flange no thicker than the top one, {section.flangeThickness}"
      ru: "по методике нижний пояс не толще верхнего, {section.flangeThickness}"
  - when: section.type == 'box'
    require: section.webThickness < section.webSpacing <= bottomWidth - section.webThickness
    blame: section.webSpacing
    message:
      en: "the webs must stand apart, and both on the bottom flange, which is {bottomWidth} wide"
      ru: "стенки не должны соприкасаться и должны стоять на нижнем поясе шириной {bottomWidth}"
  - require: section.webThickness < endSection.flangeWidth < section.flangeWidth
    blame: endSection.flangeWidth
    message:
      en: "make it wider than the web, {section.webThickness}, and narrower than the main flange, {section.flangeWidth}"
      ru: "пояс должен быть шире стенки, {section.webThickness}, и уже основного, {section.flangeWidth}"
  - require: endSection.length < span / 2
    blame: endSection.length
    message:
      en: "the narrowed ends would meet; make each shorter than half the span of {span}"
      ru: "изменённые участки смыкаются; каждый должен быть короче половины пролёта {span}"
  - require: stiffeners.spacing <= span
    blame: stiffeners.spacing
    message: { en: "it cannot exceed the span, {span}", ru: "он не может превышать пролёт, {span}" }
  - require: supportRib.width > section.webThickness
    blame: supportRib.width
    message:
      en: "it is the whole width across the beam, so make it more than the web's {section.webThickness}"
      ru: "это полная ширина поперёк балки, она должна быть больше толщины стенки, {section.webThickness}"
  - require: supportRib.bearingWidth <= supportRib.width
    blame: supportRib.bearingWidth
    message:
      en: "it cannot exceed the rib's width, {supportRib.width}"
      ru: "она не может превышать ширину ребра, {supportRib.width}"
  - require: supportRib.bearingWidth <= flangeUnderRibs
    blame: supportRib.bearingWidth
    message:
      en: "a pair of ribs bears on the bottom flange, which is {flangeUnderRibs} wide at the support; count only what stands on it"
      ru: "парные рёбра опираются на нижний пояс, ширина которого у опоры равна {flangeUnderRibs}; учитывайте только стоящую на нём часть торца"
  - when: given(supportRib)
    require: section.webHeight > 10 mm
    blame: section.webHeight
    message:
      en: nothing is left of the rib's welds but the 10 mm lost at their ends; make the web deeper
      ru: за вычетом 10 мм на концы от швов ребра ничего не остаётся; увеличьте высоту стенки
  - when: section.type == 'i-section' and given(rail.position)
    require: rail.position == 'over-web'
    blame: rail.position
    message:
      en: an I-section has one web; put the rail over it, or take a box
      ru: у двутавра одна стенка; расположите рельс над ней или примите коробчатое сечение
  - each: splices
    require: position <= span / 2
    blame: splices.NAME.position
    message:
      en: "measure it from the nearer support: it cannot exceed half the span of {span}"
      ru: "отсчитывайте его от ближайшей опоры: оно не больше половины пролёта {span}"
  - each: splices
    require: isNamedApart
    blame: splices.NAME.position
    message:
      en: the name change is kept for the splice that endSection makes; rename this one
      ru: имя change занято стыком, который создаёт endSection; переименуйте этот стык
  - require: bearing.holeDiameter < bearing.width / 2
    blame: bearing.holeDiameter
    message:
      en: "two such holes leave nothing of the plate's width, {bearing.width}; make them smaller"
      ru: "два таких отверстия занимают всю ширину плиты, {bearing.width}; уменьшите их"
