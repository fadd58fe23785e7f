source: { document: welded-structures, clause: "1.2.4" }
severity: error
category: strength

rules:
  - include: shared/structural-steel
  - include: shared/steel-limit-state
  - include: shared/steel-allowable-stress
  - include: shared/fillet-weld

  - guards:
      - unless: type == 'butt'
        status: not-applicable
        reason: { en: it is not a butt weld, ru: шов не стыковой }
    rules:
      - name: butt-tension
        title: { en: Butt weld in tension, ru: Стыковой шов на растяжение }
        source: { formula: "1.34" }
        guards:
          - unless: tensileStress > 0
            status: not-applicable
            reason: { en: no part of the weld is in tension, ru: растяжения в шве нет }
        require: tensileStress <= buttTensionLimit
        adjust: [thickness, welding.inspection]

      - name: butt-compression
        title: { en: Butt weld in compression, ru: Стыковой шов на сжатие }
        source: { formula: "1.29" }
        guards:
          - unless: compressiveStress > 0
            status: not-applicable
            reason: { en: no part of the weld is in compression, ru: сжатия в шве нет }
        require: compressiveStress <= buttCompressionLimit
        adjust: [thickness]

      - name: butt-shear
        title: { en: Butt weld in shear, ru: Стыковой шов на срез }
        source: { formula: "1.35" }
        guards:
          - unless: shearStress > 0
            status: not-applicable
            reason: { en: the weld carries no shear, ru: среза в шве нет }
        require: shearStress <= shearStressLimit
        adjust: [thickness]

      - name: butt-combined
        title: { en: Equivalent stress in the butt weld, ru: Приведённое напряжение в стыковом шве }
        source: { formula: "1.36" }
        guards:
          - unless: has(equivalentStress)
            status: not-applicable
            reason:
              en: no shear force acts together with a normal force or a moment
              ru: поперечная сила не действует совместно с продольной силой или моментом
        require: equivalentStress <= equivalentStressLimit
        adjust: [thickness]

      - name: butt-plate
        title: { en: Plate beside the butt weld, ru: Прочность листа у стыка }
        source: { clause: "1.1.4", formula: "1.21" }
        require: plateStress <= normalStressLimit
        adjust: [thickness]

      - name: butt-root
        title: { en: Penetration of the root, ru: Провар корня шва }
        category: practice
        guards:
          - unless: method == 'limit-state' or has(fatigue)
            status: not-applicable
            reason:
              en: under a static load the allowable stress is lowered for an unbacked root instead
              ru: при статической нагрузке отсутствие подварки учитывается снижением допускаемого напряжения
        require: butt.backWeld
        adjust: [butt.backWeld]
        advice:
          en: Weld from both sides, or add a back weld.
          ru: Выполните шов двусторонним или с подваркой корня.

  - guards:
      - unless: type == 'fillet'
        status: not-applicable
        reason: { en: there are no fillet welds, ru: угловых швов нет }
    rules:
      - name: fillet-metal
        title: { en: "Fillet weld, through the weld metal", ru: Угловой шов по металлу шва }
        source: { formula: "1.45" }
        require: weldMetalStress <= weldMetalLimit
        adjust: [welds.NAME.leg, welds.NAME.length, welding.electrode]

      - name: fillet-fusion
        title: { en: "Fillet weld, along the fusion boundary", ru: Угловой шов по границе сплавления }
        guards:
          - unless: method == 'limit-state'
            status: not-applicable
            reason:
              { en: it is a check of the limit-state method, ru: проверка относится к методу предельных состояний }
          - needs: [fusionStress]
        require: fusionStress <= fusionLimit
        adjust: [welds.NAME.leg, welds.NAME.length]

      - each: welds
        ifNone: { en: there are no fillet welds, ru: угловых швов нет }
        category: geometry
        rules:
          - name: fillet-min-leg
            title: { en: Least leg, ru: Наименьший катет }
            source: { table: "1.2" }
            require: leg >= leastLeg
            adjust: [welds.NAME.leg]

          - name: fillet-max-leg
            title: { en: Largest leg, ru: Наибольший катет }
            require: leg <= maximumLeg
            adjust: [welds.NAME.leg]

          - name: fillet-min-length
            title: { en: Least length of a weld, ru: Наименьшая длина шва }
            require: weldLength >= max(40 mm, 4 * leg)
            adjust: [welds.NAME.length]

          - name: fillet-max-length
            title: { en: Largest length of a side weld, ru: Наибольшая длина флангового шва }
            severity: warning
            guards:
              - unless: isSideWeld
                status: not-applicable
                reason: { en: it is not a side weld, ru: шов не фланговый }
            require: length - endLoss <= 50 * leg
            adjust: [welds.NAME.leg]
            advice:
              en: The length beyond 50 legs is not counted in the strength.
              ru: Длина сверх 50 катетов в расчёте прочности не учитывается.

      - name: fillet-overlap
        title: { en: Length of the lap, ru: Длина нахлёстки }
        category: geometry
        guards:
          - unless: joint == 'lap'
            status: not-applicable
            reason: { en: it is not a lap joint, ru: соединение не нахлёсточное }
        require: overlap >= 5 * thickness
        adjust: [overlap]

      - name: fillet-variable-load
        title: { en: Fillet welds under a variable load, ru: Угловые швы при переменной нагрузке }
        source: { clause: "1.2.1" }
        severity: warning
        category: practice
        guards:
          - unless: has(fatigue)
            status: not-applicable
            reason: { en: the load is static, ru: нагрузка статическая }
        require: joint == 'tee' and thickness <= 10 mm
        advice:
          en: Under a variable load, replace a lap, or a tee thicker than 10 mm, by a full-penetration weld.
          ru: При переменной нагрузке замените нахлёстку или тавр толщиной более 10 мм швом с полным проваром.

  - source: { clause: "1.2.5" }
    guards:
      - unless: type == 'spot'
        status: not-applicable
        reason: { en: there are no spots, ru: сварных точек нет }
    rules:
      - name: spot-shear
        title: { en: Spots in shear, ru: Срез точек }
        guards:
          - unless: shear > 0
            status: not-applicable
            reason: { en: there is no shear force, ru: срезающей силы нет }
        require: spotShearStress <= spotStressLimit
        adjust: [spots.count, spots.diameter]

      - name: spot-tension
        title: { en: Spots in tension, ru: Отрыв точек }
        guards:
          - unless: force > 0
            status: not-applicable
            reason: { en: nothing pulls the sheets apart, ru: отрывающей силы нет }
        require: spotTensileStress <= spotStressLimit
        adjust: [spots.count, spots.diameter]

      - name: spot-tear-out
        title: { en: Tearing of spots out of the sheet, ru: Вырыв точек из листа }
        require: tearOutStress <= spotStressLimit
        adjust: [spots.count, spots.diameter]

      - name: spot-diameter
        title: { en: Spot diameter, ru: Диаметр точки }
        severity: warning
        category: geometry
        require: spots.diameter >= requiredSpotDiameter
        adjust: [spots.diameter]

      - name: spot-pitch
        title: { en: Pitch of the spots, ru: Шаг точек }
        category: geometry
        guards:
          - unless: spots.count > 1
            status: not-applicable
            reason: { en: there is one spot, ru: точка одна }
        require: 3 * spots.diameter <= spots.pitch <= 6 * spots.diameter
        adjust: [spots.pitch]

      - name: spot-end-distance
        title: { en: "Distance to the edge, along the force", ru: Расстояние до кромки вдоль силы }
        category: geometry
        require: 2.5 * spots.diameter <= spots.endDistance <= 4.5 * spots.diameter
        adjust: [spots.endDistance]

      - name: spot-edge-distance
        title: { en: "Distance to the edge, across the force", ru: Расстояние до кромки поперёк силы }
        category: geometry
        require: 2 * spots.diameter <= spots.edgeDistance <= 4 * spots.diameter
        adjust: [spots.edgeDistance]

  - source: { clause: "1.2.7", formula: "1.47" }
    category: life
    guards:
      - unless: has(fatigue)
        status: not-applicable
        reason: { en: the load is static, ru: нагрузка статическая }
    rules:
      - name: fatigue-parent
        title: { en: Fatigue of the parent metal at the weld, ru: Выносливость основного металла у шва }
        guards:
          - when: type == 'spot'
            status: not-applicable
            reason: { en: a spot-welded joint is checked at its spots, ru: точечное соединение проверяется по точкам }
        require: parentFatigueStress <= parentFatigueLimit
        adjust: [fatigue.group, thickness]
        advice:
          en: Choose a smoother detail, or enlarge the member's section.
          ru: Примените соединение с меньшей концентрацией напряжений или увеличьте сечение элемента.

      - name: fatigue-weld
        title: { en: Fatigue of the weld, ru: Выносливость шва }
        guards:
          - when: type == 'butt' and not given(fatigue.concentrationFactor) and shearStress <= max(tensileStress, compressiveStress)
            status: not-applicable
            reason:
              en: the detail's group covers a butt weld under mainly normal stress
              ru: стыковой шов, работающий в основном на нормальные напряжения, проверен по группе элемента
        require: weldFatigueUtilization <= 1
        adjust: [thickness, welds.NAME.leg, spots.count]

constraints:
  - require: otherThickness >= thickness
    blame: otherThickness
    message:
      en: "it is the thicker plate's, so it cannot be under {thickness}; swap the two"
      ru: "это толщина более толстого элемента, она не может быть меньше {thickness}; поменяйте толщины местами"
  - when: type == 'butt'
    require: weldLength > 0
    blame: butt.width
    message:
      en: nothing is left of the weld but its ends; widen the plate, or use run-off tabs
      ru: за вычетом концов от шва ничего не остаётся; увеличьте ширину или примените выводные планки
  - when: type == 'butt' and butt.angle < 90 deg
    require: bendingMoment == 0 and shear == 0
    blame: butt.angle
    message:
      en: the method gives an oblique weld a normal force only; make it square, or remove bendingMoment and shear
      ru: косой шов рассчитывается только на продольную силу; сделайте его прямым или удалите bendingMoment и shear
  - when: type == 'butt'
    require: force != 0 or bendingMoment > 0 or shear > 0
    blame: force
    message:
      en: the joint carries no load; give force, bendingMoment or shear
      ru: соединение не нагружено; задайте force, bendingMoment или shear
  - when: type == 'fillet'
    require: forceX != 0 or forceY != 0 or force != 0 or momentX != 0 or momentY != 0 or torque != 0
    blame: force
    message:
      en: the joint carries no load; give forceX, forceY, force, momentX, momentY or torque
      ru: соединение не нагружено; задайте forceX, forceY, force, momentX, momentY или torque
  - when: type == 'spot'
    require: force != 0 or shear > 0
    blame: shear
    message:
      { en: the joint carries no load; give shear or force, ru: соединение не нагружено; задайте shear или force }
  - when: type == 'spot'
    require: force >= 0
    blame: force
    message:
      en: it is the force that pulls the sheets apart; leave out one that presses them together
      ru: это отрывающая сила; силу, прижимающую листы, не задавайте
  - each: welds
    when: given(length)
    require: length > endLoss
    blame: welds.NAME.length
    message:
      en: "make the weld longer than the {endLoss} lost at its ends"
      ru: "шов должен быть длиннее, чем потери на концах, {endLoss}"
  - require: fatigue.parentStress != 0
    blame: fatigue.parentStress
    message:
      en: the peak of a cycle cannot be zero; give the stress that is the larger in magnitude
      ru: наибольшее напряжение цикла не может быть нулевым; задайте большее по модулю
  - require: fatigue.b < fatigue.a
    blame: fatigue.b
    message: { en: "make it smaller than a, {fatigue.a}", ru: "он должен быть меньше a, равного {fatigue.a}" }
