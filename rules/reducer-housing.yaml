source: { document: kirkach }
severity: warning
category: geometry

rules:
  - name: wall-thickness
    title: { en: Wall thickness of the housing, ru: Толщина стенки корпуса }
    source: &practice { document: normcheck }
    require: wallThickness >= requiredWallThickness
    adjust: [wallThickness]

  - source: *practice
    guards:
      - &has-cover
        when: onePiece
        status: not-applicable
        reason: { en: the housing is in one piece, ru: корпус неразъёмный }
    rules:
      - name: cover-thickness
        title: { en: Wall thickness of the cover, ru: Толщина стенки крышки }
        require: cover.wallThickness >= requiredCoverThickness
        adjust: [cover.wallThickness]

      - name: flange-thickness
        title: { en: Thickness of the housing's flange, ru: Толщина фланца корпуса }
        require: flangeThickness >= requiredFlangeThickness
        adjust: [flangeThickness]

      - name: cover-flange-thickness
        title: { en: Thickness of the cover's flange, ru: Толщина фланца крышки }
        require: cover.flangeThickness >= requiredCoverFlangeThickness
        adjust: [cover.flangeThickness]

  - name: foot-thickness
    title: { en: Thickness of the feet, ru: Толщина нижнего пояса }
    source: *practice
    require: footThickness >= requiredFootThickness
    adjust: [footThickness]

  - each: bolts
    source: { table: "4.3" }
    rules:
      - name: bolt-diameter
        title: { en: Bolt diameter, ru: Диаметр болтов }
        source: *practice
        guards:
          - unless: has(requiredBoltDiameter)
            status: not-applicable
            reason:
              en: a bevel reducer has no centre distance to size the bolt by
              ru: у конического редуктора нет межосевого расстояния, по которому назначают болт
        require: boltDiameter >= requiredBoltDiameter
        adjust: [bolts.NAME.size]

      - name: flange-width
        title: { en: Width of the flange under a bolt, ru: Ширина фланца под болт }
        require: flangeWidth >= requiredFlangeWidth
        adjust: [bolts.NAME.flangeWidth]

      - name: bolt-wall-distance
        title: { en: Distance from the wall to a bolt, ru: Расстояние от стенки до оси болта }
        require: wallDistance >= requiredWallDistance
        adjust: [bolts.NAME.wallDistance]

  - source: { clause: "4.2.2" }
    category: practice
    guards: [*has-cover]
    rules:
      - name: joint-gasket
        title: { en: No gasket in the joint, ru: Отсутствие прокладки в разъёме }
        severity: error
        require: not joint.gasket
        adjust: [joint.gasket]
        advice:
          en: A gasket spoils the fit of the bearings in their bores; seal the joint with a paste.
          ru: Прокладка нарушает посадку подшипников в расточках; уплотняйте разъём пастой.

      - name: joint-roughness
        title: { en: Roughness of the joint's faces, ru: Шероховатость плоскости разъёма }
        require: joint.roughness <= 1.6 um
        adjust: [joint.roughness]

      - name: joint-pins
        title: { en: Pins that locate the cover, ru: Фиксация крышки штифтами }
        require: joint.pins >= 2
        adjust: [joint.pins]

  - name: wall-clearance
    title: { en: Clearance to the walls, ru: Зазор до стенок корпуса }
    source: *practice
    require: clearances.wall >= wallThickness
    adjust: [clearances.wall]

  - name: shaft-clearance
    title: { en: Clearance between a wheel and the output shaft, ru: Зазор между колесом и выходным валом }
    source: { clause: "4.2.2" }
    guards:
      - unless: given(clearances.shaft)
        status: not-applicable
        reason: &no-such-clearance { en: no such clearance is given, ru: такой зазор не задан }
    require: clearances.shaft >= 1.5 * wallThickness
    adjust: [clearances.shaft]

  - name: support-clearance
    title: { en: Clearance to the inner support, ru: Зазор до внутренней опоры }
    source: { clause: "4.2.3", table: "4.2" }
    guards:
      - unless: given(clearances.innerSupport)
        status: not-applicable
        reason: *no-such-clearance
    require: clearances.innerSupport >= requiredSupportClearance
    adjust: [clearances.innerSupport]

  - name: pinion-width
    title: { en: Width of the pinion, ru: Ширина шестерни }
    source: { table: "4.1" }
    each: stages
    guards:
      - unless: transmission == 'cylindrical-gear' and toothType != 'herringbone'
        status: not-applicable
        reason: { en: this is no spur or helical stage, ru: ступень не прямозубая и не косозубая цилиндрическая }
    require: pinionWidth >= requiredPinionWidth
    adjust: [stages.NAME.pinionWidth]

  - name: input-shaft
    title: { en: Input shaft against the motor's, ru: Диаметр входного вала по валу двигателя }
    source: { clause: "4.2.2" }
    guards:
      - unless: given(motorShaftDiameter)
        status: not-applicable
        reason: { en: no motor is coupled to the input shaft, ru: входной вал не соединён муфтой с двигателем }
    require: 0.8 <= inputShaftDiameter / motorShaftDiameter <= 1.2
    adjust: [inputShaftDiameter]

  - source: { clause: "3.15" }
    category: practice
    rules:
      - name: bath-speed
        title: { en: Pitch-line speed in an oil bath, ru: Окружная скорость при смазке окунанием }
        guards:
          - &bath
            unless: lubrication.type == 'bath'
            status: not-applicable
            reason: { en: the gears do not run in an oil bath, ru: смазка не окунанием }
          - unless: hasGearStage
            status: not-applicable
            reason: { en: there are only worm stages, ru: все ступени червячные }
        require: pitchLineSpeed <= 12 m/s
        adjust: [lubrication.type]

      - name: oil-volume
        title: { en: Volume of the oil bath, ru: Объём масляной ванны }
        guards: [*bath]
        require: lubrication.oilVolume >= requiredOilVolume
        adjust: [lubrication.oilVolume]

      - name: bottom-clearance
        title: { en: Distance from the wheel to the bottom, ru: Расстояние от колеса до днища }
        guards:
          - when: lubrication.type == 'grease'
            status: not-applicable
            reason: { en: the reducer is packed with grease, ru: редуктор заполнен пластичной смазкой }
          - unless: hasGearStage or (has(worm) and worm.position != 'below')
            status: not-applicable
            reason: { en: the worm is below its wheel, ru: червяк расположен под колесом }
        require: clearances.bottom >= requiredBottomClearance
        adjust: [clearances.bottom]

      - name: grease-drop-point
        title: { en: Drop point of the grease, ru: Температура каплепадения смазки }
        severity: error
        guards:
          - unless: lubrication.type == 'grease'
            status: not-applicable
            reason: { en: the gears run in oil, ru: зацепление смазывается маслом }
        require: lubrication.dropPoint >= 75 degC
        adjust: [lubrication.dropPoint]

  - each: shafts
    rules:
      - name: bearing-splash
        title: { en: Splash lubrication of the bearings, ru: Смазка подшипников разбрызгиванием }
        source: { clause: "4.2.2, 6.5" }
        category: practice
        guards:
          - unless: has(lubrication.type) and lubrication.type == 'splash'
            status: not-applicable
            reason:
              {
                en: splash lubrication is not given for this shaft,
                ru: смазка разбрызгиванием для этого вала не задана,
              }
        require: inputs.lubrication.type != 'grease' and 3 m/s <= pitchLineSpeed <= maxSplashSpeed
        adjust: [shafts.NAME.lubrication.type]
        advice:
          en: Splashing needs gears that run in oil at a fitting speed; else give the bearings their own lubricant.
          ru: Для разбрызгивания колёса должны работать в масле с подходящей скоростью; иначе подшипникам нужна своя смазка.

      - name: equal-seats
        title: { en: Equal bores for a shaft's supports, ru: Одинаковые отверстия под опоры вала }
        source: { clause: "4.2.2" }
        guards:
          - unless: given(otherSeatDiameter)
            status: not-applicable
            reason: { en: no second bore is given, ru: второе отверстие не задано }
        require: otherSeatDiameter == seatDiameter
        adjust: [shafts.NAME.otherSeatDiameter]

      - source: { table: "4.3" }
        guards:
          - unless: has(cap)
            status: not-applicable
            reason: { en: the cap is let in, ru: крышка закладная }
        rules:
          - name: cap-screw-diameter
            title: { en: Diameter of a bearing cap's screws, ru: Диаметр винтов крышки подшипника }
            require: capScrewDiameter >= requiredCapScrewDiameter
            adjust: [shafts.NAME.cap.screws.size]

          - name: cap-screw-count
            title: { en: Number of a bearing cap's screws, ru: Число винтов крышки подшипника }
            require: cap.screws.count >= requiredCapScrewCount
            adjust: [shafts.NAME.cap.screws.count]

          - name: cap-thickness
            title: { en: Thickness of a bearing cap's flange, ru: Толщина фланца крышки подшипника }
            source: { table: "4.2" }
            require: cap.thickness >= 0.8 * capScrewDiameter
            adjust: [shafts.NAME.cap.thickness]

      - name: ring-recess
        title: { en: Room for a retaining ring, ru: Место под стопорное кольцо }
        source: { clause: "4.2.3" }
        severity: error
        guards:
          - unless: given(ringRecess)
            status: not-applicable
            reason: { en: no retaining ring is given, ru: стопорное кольцо не задано }
        require: ringRecess >= 10 mm
        adjust: [shafts.NAME.ringRecess]

  - name: floating-shafts
    title:
      en: Floating shafts at a split or herringbone stage
      ru: Плавающие валы при раздвоенной или шевронной ступени
    source: { clause: "4.2.3" }
    category: practice
    guards:
      - unless: has(requiredFloatingShafts)
        status: not-applicable
        reason: { en: no stage is split or herringbone, ru: раздвоенных и шевронных ступеней нет }
    require: floatingShafts >= requiredFloatingShafts
    adjust: [shafts.NAME.floating]

  - guards:
      - unless: hasWormStage
        status: not-applicable
        reason: { en: there is no worm stage, ru: червячной ступени нет }
    rules:
      - name: worm-span
        title: { en: Span of the worm's opposed bearings, ru: Расстояние между опорами червяка враспор }
        source: { table: "4.7" }
        guards:
          - when: worm.bearings == 'fixed-floating'
            status: not-applicable
            reason: { en: one support floats, ru: одна из опор плавающая }
        require: worm.span <= maxWormSpan
        adjust: [worm.bearings]

      - name: worm-axis-height
        title: { en: Height of the worm's axis above the bottom, ru: Высота оси червяка над днищем }
        source: { table: "4.2" }
        guards:
          - unless: worm.position == 'below'
            status: not-applicable
            reason: { en: the worm is not below its wheel, ru: червяк расположен не под колесом }
        require: worm.axisHeight >= requiredAxisHeight
        adjust: [worm.axisHeight]

      - name: worm-housing-width
        title: { en: Width of the housing at the worm's supports, ru: Ширина корпуса у опор червяка }
        source: { clause: "4.2.3" }
        severity: error
        require: worm.housingWidth > worm.seatDiameter
        adjust: [worm.housingWidth]
        advice:
          en: A narrow housing that carries the bore in an outer boss needs a waiver.
          ru: Для узкого корпуса с расточкой в наружной бобышке нужно оформить отступление.

      - name: worm-bore-clearance
        title: { en: Room for the tool that bores the worm's seat, ru: Выход резца при расточке опоры червяка }
        source: { table: "4.2" }
        require: (worm.housingWidth - worm.seatDiameter) / 2 >= 5 mm
        adjust: [worm.housingWidth]

constraints:
  - each: bolts
    require: wallDistance < flangeWidth
    blame: bolts.NAME.wallDistance
    message:
      en: "the bolt stands beyond the flange's edge; give less than {flangeWidth}"
      ru: "ось болта оказывается за краем фланца; задайте менее {flangeWidth}"
  - when: given(worm)
    require: hasWormStage
    blame: worm
    message:
      en: no stage is a worm-gear; add that stage, or remove worm
      ru: среди ступеней нет worm-gear; добавьте такую ступень или удалите worm
  - require: worm.seatDiameter > worm.bearingBore
    blame: worm.seatDiameter
    message:
      en: "give the bore in the housing, which is larger than the bearing's own, {worm.bearingBore}"
      ru: "задайте диаметр расточки в корпусе: он больше внутреннего диаметра подшипника, {worm.bearingBore}"
