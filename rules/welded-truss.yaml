source: { document: welded-structures, clause: "4" }
severity: error
category: strength

rules:
  - include: shared/structural-steel
  - include: shared/steel-limit-state
  - include: shared/fillet-weld

  - each: members
    rules:
      - name: strength
        title: { en: Strength of a member, ru: Прочность стержня }
        guards:
          - needs: [normalStressLimit]
        require: stress <= normalStressLimit
        adjust: [members.NAME.section]

      - name: stability
        title: { en: Stability of a compressed member, ru: Устойчивость сжатого стержня }
        category: stability
        guards:
          - &not-compressed
            unless: force < 0
            status: not-applicable
            reason: { en: the member is not compressed, ru: стержень не сжат }
          - needs: [stabilityLimit]
        require: stabilityStress <= stabilityLimit
        adjust: [members.NAME.section]

      - name: slenderness
        title: { en: Slenderness of a member, ru: Предельная гибкость }
        source: { document: snip-ii-23-81, clause: "6.15*, 6.16*" }
        category: stability
        require: slenderness <= slendernessLimit
        adjust: [members.NAME.section, members.NAME.effectiveLengthY]

      - name: wall-stability
        title: { en: Local stability of a tube's wall, ru: Местная устойчивость стенки трубы }
        category: stability
        guards:
          - &no-tube
            unless: isTube
            status: not-applicable
            reason: { en: the member is not a tube, ru: стержень не из трубы }
          - *not-compressed
        require: wallRatio <= wallRatioLimit
        adjust: [sections.NAME.thickness, members.NAME.section]

      - name: tube-joint
        title: { en: Capacity of a tubular joint, ru: Несущая способность бесфасоночного узла }
        guards:
          - *no-tube
          - when: role == 'chord'
            status: not-applicable
            reason:
              {
                en: a joint is checked at the member that meets the chord,
                ru: узел проверяют по примыкающему к поясу стержню,
              }
          - when: force == 0
            status: not-applicable
            reason: &idle { en: the member carries no force, ru: усилия в стержне нет }
        require: abs(force) <= jointCapacity
        adjust: [members.NAME.jointCapacity]
        advice:
          en: Thicken the wall of the chord, and work out the joint's capacity again.
          ru: Увеличьте толщину стенки пояса и заново определите несущую способность узла.

      - name: member-weld
        title: { en: Welds of a member, ru: Швы прикрепления стержня }
        guards:
          - when: not given(weld) and not given(heelWeld) and role == 'chord'
            status: not-applicable
            reason: { en: the chord is taken to run through its nodes, ru: пояс считается непрерывным в узлах }
          - when: not given(weld) and not given(heelWeld) and force == 0
            status: not-applicable
            reason: *idle
        require: legStress <= legStressLimit
        adjust: &member-welds
          - members.NAME.heelWeld.length
          - members.NAME.heelWeld.leg
          - members.NAME.toeWeld.length
          - members.NAME.toeWeld.leg
          - members.NAME.weld.leg
          - members.NAME.weld.length

      - name: member-weld-size
        title: { en: Sizes of a member's welds, ru: Размеры швов стержня }
        source: { clause: "3" }
        category: geometry
        guards:
          - unless: given(weld) or given(heelWeld)
            status: not-applicable
            reason: { en: no weld is described, ru: швы не описаны }
          - needs: [leastLeg]
        require: >-
          (not given(weld) or leastLeg <= weld.leg <= maximumLeg and weld.length >= leastLength)
          and (not given(heelWeld)
          or leastLeg <= heelWeld.leg <= maximumLeg and heelWeld.length - 10 mm >= leastHeelLength
          and leastLeg <= toeWeld.leg <= min(maximumLeg, maximumToeLeg) and toeWeld.length - 10 mm >= leastToeLength)
        adjust: *member-welds

  - each: nodes
    ifNone: { en: no welds of chords to gussets are described, ru: швы поясов к фасонкам не описаны }
    rules:
      - name: node-weld
        title: { en: Welds of the chord to the gusset, ru: Швы пояса к фасонке }
        where: given(weld) or needsWeld
        require: legStress <= legStressLimit
        adjust: [nodes.NAME.weld.length, nodes.NAME.weld.leg]

      - name: node-weld-size
        title: { en: Sizes of the chord's welds, ru: Размеры швов пояса }
        source: { clause: "3" }
        category: geometry
        where: given(weld)
        guards:
          - needs: [leastLeg]
        require: leastLeg <= weld.leg <= maximumLeg and weld.length - 10 mm >= leastLength
        adjust: [nodes.NAME.weld.leg, nodes.NAME.weld.length]

      - name: base-bearing
        title: { en: Bearing under a support plate, ru: Смятие под опорной плитой }
        where: given(base)
        ifNone: { en: no support plate is described, ru: опорные плиты не описаны }
        guards:
          - when: reaction < 0
            status: out-of-range
            reason:
              en: "the support lifts, with a reaction of {reaction}, and anchors are not covered"
              ru: "опора отрывается (реакция {reaction}), а анкеры не рассчитываются"
        require: basePressure <= base.bearingResistance
        adjust: [nodes.NAME.base.area]

constraints:
  - each: sections
    require: width > 4 * thickness
    blame: sections.NAME.width
    message:
      en: make the tube wider than four times its wall
      ru: размер трубы должен быть больше четырёх толщин стенки
  - each: sections
    require: radiusX < width and (not given(radiusY) or radiusY < width)
    blame: sections.NAME
    message:
      en: "a radius of gyration cannot reach the tube's width, {width}; check the units"
      ru: "радиус инерции не может достигать размера трубы, {width}; проверьте единицы"
  - each: members
    require: isSectionKnown
    blame: members.NAME.section
    message:
      en: "there is no section {section}; name one of those under sections"
      ru: "сечения {section} нет; укажите одно из описанных в sections"
  - each: members
    when: given(nodes)
    require: isStartKnown
    blame: members.NAME.start
    message:
      en: "there is no node {start}; name one of those under nodes"
      ru: "узла {start} нет; укажите один из описанных в nodes"
  - each: members
    when: given(nodes)
    require: isEndKnown
    blame: members.NAME.end
    message:
      en: "there is no node {end}; name one of those under nodes"
      ru: "узла {end} нет; укажите один из описанных в nodes"
  - each: members
    require: areEndsApart
    blame: members.NAME.end
    message:
      en: "both ends lie at one point; move {end}, or name another node"
      ru: "оба конца лежат в одной точке; сместите узел {end} или укажите другой"
  - each: members
    require: isNamedApart
    blame: members.NAME
    message:
      en: a node has this name too, and their results would be confused; rename one
      ru: так же назван узел, и их результаты смешались бы; переименуйте стержень или узел
  - require: not has(looseNode)
    blame: nodes
    message:
      en: "the truss is a mechanism: node {looseNode} can move while no member changes its length; add the missing member or support (it takes a pin and at least one more)"
      ru: "ферма геометрически изменяема: узел {looseNode} может смещаться без изменения длин стержней; добавьте недостающий стержень или опору (нужны неподвижная и ещё хотя бы одна)"
