source: { document: welded-structures, clause: "3" }
severity: error
category: stability

rules:
  - include: shared/structural-steel
  - include: shared/steel-limit-state
  - include: shared/fillet-weld

  - name: strength
    title: { en: Strength of the shaft, ru: Прочность стержня }
    source: { formula: "3.21" }
    category: strength
    require: stress <= normalStressLimit
    adjust: [section]

  - name: stability
    title: { en: Stability in central compression, ru: Устойчивость при центральном сжатии }
    source: { formula: "3.10" }
    require: stabilityStress <= normalStressLimit
    adjust: [section]

  - guards:
      - unless: bendingMoment > 0
        status: not-applicable
        reason: { en: there is no moment, ru: момента нет }
    rules:
      - name: stability-in-plane
        title: { en: Stability in the moment's plane, ru: Устойчивость в плоскости момента }
        source: { formula: "3.19" }
        guards:
          - when: actsAsBeam
            status: not-applicable
            reason:
              en: "beyond an eccentricity of 20 the shaft acts as a beam, and its strength governs"
              ru: "при эксцентриситете более 20 стержень работает как балка, и решает прочность"
        require: inPlaneStress <= normalStressLimit
        adjust: [section]

      - name: stability-out-of-plane
        title: { en: Stability out of the moment's plane, ru: Устойчивость из плоскости момента }
        source: { document: snip-ii-23-81, clause: "5.30" }
        guards:
          - &no-i-section
            unless: section.type == 'i-section'
            status: not-applicable
            reason: { en: the shaft is not an I-section, ru: стержень не двутавровый }
        require: outOfPlaneStress <= normalStressLimit
        adjust: [section.flangeWidth]

  - name: slenderness
    title: { en: Slenderness of the shaft, ru: Предельная гибкость }
    source: { document: snip-ii-23-81, clause: "6.15*" }
    require: slenderness <= slendernessLimit
    adjust: [section]

  - guards:
      - when: section.type == 'custom'
        status: out-of-range
        reason:
          en: the method has no limits for the plates of a section given by its properties; check them, and record that in a waiver
          ru: для элементов сечения, заданного характеристиками, пределов в методике нет; проверьте их сами и оформите отступление
      - *no-i-section
    rules:
      - name: web-stability
        title: { en: Local stability of the web, ru: Местная устойчивость стенки }
        source: { document: snip-ii-23-81, clause: "7.14*, 7.16*" }
        require: webRatio <= webRatioLimit
        adjust: [section.webThickness]

      - name: flange-stability
        title: { en: Local stability of the flanges, ru: Местная устойчивость поясов }
        source: { document: snip-ii-23-81, clause: "7.23*" }
        require: flangeRatio <= flangeRatioLimit
        adjust: [section.flangeThickness]

  - name: stiffener-spacing
    title: { en: Spacing of transverse stiffeners, ru: Шаг поперечных рёбер }
    source: { document: snip-ii-23-81, clause: "7.21*" }
    category: geometry
    guards:
      - *no-i-section
      - unless: conditionalWebRatio > 2.3
        status: not-applicable
        reason:
          en: "the web's conditional slenderness, {conditionalWebRatio}, is within 2.3, so it needs no stiffeners"
          ru: "условная гибкость стенки {conditionalWebRatio} не больше 2,3, и рёбра не нужны"
    require: stiffeners.spacing <= stiffenerSpacingLimit
    adjust: [stiffeners.spacing]

  - guards:
      - unless: hasBranches
        status: not-applicable
        reason: { en: the shaft has no branches, ru: стержень сплошной }
    rules:
      - name: branch-slenderness
        title: { en: Slenderness of a branch, ru: Гибкость ветви }
        source: { document: snip-ii-23-81, clause: "5.6" }
        require: branchSlenderness <= branchSlendernessLimit
        adjust: [battens.pitch, lacing.panelLength]

      - name: branch-stability
        title: { en: Stability of a branch, ru: Устойчивость ветви }
        require: branchStress <= normalStressLimit
        adjust: [section.branchArea, section.branchInertiaX]

  - category: strength
    guards:
      - unless: given(battens)
        status: not-applicable
        reason: { en: there are no battens, ru: планок нет }
    rules:
      - name: batten-strength
        title: { en: Strength of a batten, ru: Прочность планки }
        require: battenStress <= battenStressLimit
        adjust: [battens.width]

      - name: batten-weld
        title: { en: Welds of a batten, ru: Прочность швов планки }
        require: legStress.battens <= legStressLimit.battens
        adjust: [battens.weld.leg, battens.width]

      - name: batten-size
        title: { en: Size of the battens, ru: Размеры планок }
        severity: warning
        category: geometry
        require: battens.width >= 0.5 * section.axisDistance and 6 mm <= battens.thickness <= 12 mm
        adjust: [battens.width, battens.thickness]

      - name: batten-shear
        title: { en: Battens for the shear, ru: Применимость планок }
        severity: warning
        category: practice
        require: shear <= notionalShear
        adjust: [battens]
        advice:
          en: Where the real shear exceeds the notional one, tie the branches with lacing.
          ru: Если фактическая поперечная сила больше условной, соедините ветви решёткой.

  - guards:
      - unless: given(lacing)
        status: not-applicable
        reason: { en: there is no lacing, ru: решётки нет }
    rules:
      - name: lacing-stability
        title: { en: Stability of a diagonal, ru: Устойчивость раскоса }
        require: lacingStress <= lacingStressLimit
        adjust: [lacing.area]

      - name: lacing-slenderness
        title: { en: Slenderness of a diagonal, ru: Гибкость раскоса }
        require: lacingSlenderness <= 150
        adjust: [lacing.minRadius]

  - category: strength
    guards:
      - unless: given(base)
        status: not-applicable
        reason: &no-base { en: no base is described, ru: база не описана }
    rules:
      - name: base-bearing
        title: { en: Bearing on the foundation, ru: Смятие фундамента }
        require: contactPressure <= base.bearingResistance
        adjust: [base.length]

      - name: base-plate-bending
        title: { en: Bending of the base plate, ru: Изгиб опорной плиты }
        each: panels
        ifNone: *no-base
        require: base.thickness >= requiredPlateThickness
        adjust: [base.thickness]

      - name: base-plate-thickness
        title: { en: Thickness of the base plate, ru: Толщина опорной плиты }
        severity: warning
        category: geometry
        require: 16 mm <= base.thickness <= 40 mm
        adjust: [base.thickness]

  - category: strength
    guards:
      - unless: given(base.traverse)
        status: not-applicable
        reason: { en: no traverses are described, ru: траверсы не описаны }
    rules:
      - name: traverse-weld
        title: { en: Welds of the traverses, ru: Швы траверсы }
        guards:
          - needs: [contactPressure]
        require: legStress.traverse <= legStressLimit.traverse
        adjust: [base.traverse.height, base.traverse.weld.leg]

      - name: traverse-thickness
        title: { en: Thickness of the traverses, ru: Толщина траверсы }
        severity: warning
        category: geometry
        require: 10 mm <= base.traverse.thickness <= 16 mm
        adjust: [base.traverse.thickness]

  - category: strength
    guards:
      - unless: given(cap)
        status: not-applicable
        reason: { en: no cap is described, ru: оголовок не описан }
    rules:
      - name: cap-bearing
        title: { en: Bearing of the cap's ribs, ru: Смятие рёбер оголовка }
        source: { formula: "3.23" }
        require: capBearingStress <= capBearingLimit
        adjust: [cap.ribThickness]

      - name: cap-shear
        title: { en: Shear of the cap's ribs, ru: Срез рёбер оголовка }
        source: { formula: "3.25" }
        require: capShearStress <= capShearLimit
        adjust: [cap.ribHeight]

      - name: cap-weld
        title: { en: Welds of the cap's ribs, ru: Швы рёбер оголовка }
        source: { formula: "3.24" }
        require: legStress.cap <= legStressLimit.cap
        adjust: [cap.ribHeight, cap.weld.leg]

      - name: cap-web-shear
        title: { en: Shear of the web under the cap, ru: Срез стенки под оголовком }
        source: { formula: "3.25" }
        require: capWebStress <= capWebLimit
        adjust: [cap.webThickness]

      - name: cap-end-weld
        title: { en: Welds of the ribs to the cap plate, ru: Швы рёбер у плиты оголовка }
        source: { formula: "3.22" }
        guards:
          - unless: given(cap.endWeld)
            status: not-applicable
            reason: { en: the ribs' ends are taken to be milled, ru: торцы рёбер считаются фрезерованными }
        require: legStress[cap-end] <= legStressLimit[cap-end]
        adjust: [cap.endWeld.leg]

  - name: seat-weld
    title: { en: Welds of a seat, ru: Швы опорного столика }
    category: strength
    each: seats
    ifNone: { en: no seats are described, ru: столики не описаны }
    require: legStress <= legStressLimit
    adjust: [seats.NAME.weld.length, seats.NAME.weld.leg]

  - name: weld-size
    title: { en: Sizes of fillet welds, ru: Размеры угловых швов }
    category: geometry
    each: welds
    ifNone: { en: no fillet welds are described, ru: угловые швы не описаны }
    guards:
      - needs: [leastLeg]
    require: leastLeg <= leg <= maximumLeg and weldLength >= leastLength
    adjust: [NAME.leg]
    advice:
      en: Keep the leg within what both plates allow, and lengthen a weld that is too short.
      ru: Примите катет в пределах, допустимых для обоих элементов, а слишком короткий шов удлините.

constraints:
  - when: section.type in ['four-branch', 'custom']
    require: bendingMoment == 0
    blame: bendingMoment
    message:
      en: a moment is covered only on an i-section or a two-branch shaft; describe the shaft as one of those
      ru: момент учитывается только для сечений i-section и two-branch; опишите стержень как одно из них
  - when: section.type == 'two-branch'
    require: given(battens) or given(lacing)
    blame: section.type
    message:
      en: nothing ties the two branches; give battens or lacing
      ru: ветви ничем не соединены; задайте battens или lacing
  - require: not (given(battens) and given(lacing))
    blame: lacing
    message:
      en: give battens or lacing, not both
      ru: задайте либо battens, либо lacing
  - require: section.flangeWidth > section.webThickness
    blame: section.flangeWidth
    message:
      en: "make the flanges wider than the web is thick, {section.webThickness}"
      ru: "ширина пояса должна быть больше толщины стенки, {section.webThickness}"
  - require: battens.pitch > battens.width
    blame: battens.pitch
    message:
      en: "the battens overlap; make their pitch greater than their width, {battens.width}"
      ru: "планки перекрываются; их шаг должен быть больше ширины, {battens.width}"
  - each: seats
    require: isNamedApart
    blame: seats.NAME
    message:
      en: battens, traverse, cap and cap-end name the column's own welds; give the seat another name
      ru: имена battens, traverse, cap и cap-end заняты швами самой колонны; назовите столик иначе
