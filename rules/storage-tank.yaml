source: { document: welded-structures, clause: "5" }
severity: error
category: strength

rules:
  - include: shared/structural-steel
  - include: shared/steel-limit-state

  - each: courses
    ifNone: &spherical { en: the tank is a sphere, ru: резервуар сферический }
    rules:
      - name: course-strength
        title: { en: Strength of a course, ru: Прочность пояса стенки }
        source: { formula: "5.18" }
        require: hoopStress <= buttTensionLimit
        adjust: [courses.NAME.thickness]

      - name: course-test
        title: { en: Strength of a course in the water test, ru: Прочность пояса при гидроиспытании }
        source: { document: gost-31385 }
        require: testStress <= testStressLimit
        adjust: [courses.NAME.thickness]

      - name: course-thickness
        title: { en: Least thickness of a course, ru: Наименьшая толщина пояса }
        category: geometry
        require: thickness >= 4 mm
        adjust: [courses.NAME.thickness]

      - name: course-equivalent-stress
        title: { en: Equivalent stress in a course, ru: Приведённые напряжения в поясе }
        source: { formula: "5.9" }
        each: loadedCourses
        require: equivalentStress <= equivalentStressLimit
        adjust: [courses.NAME.thickness]

      - name: course-stability
        title: { en: Buckling of the empty tank's wall, ru: Устойчивость стенки пустого резервуара }
        source: { document: sp-16.13330, clause: "11.2" }
        category: stability
        each: loadedCourses
        require: stabilityRatio <= 1
        adjust: [courses.NAME.thickness]
        advice:
          en: Thicken the thinnest courses first, for they govern the hoop buckling of the whole wall.
          ru: В первую очередь утолщайте самые тонкие пояса, так как они определяют устойчивость всей стенки в кольцевом направлении.

  - guards:
      - unless: type == 'vertical'
        status: not-applicable
        reason: *spherical
    rules:
      - name: junction-stress
        title: { en: Edge stress at the bottom, ru: Краевой эффект у днища }
        source: { formula: "5.21" }
        require: junctionStress <= junctionStressLimit
        adjust: [courses.NAME.thickness]
        advice: { en: Thicken the lowest course., ru: Увеличьте толщину нижнего пояса. }

      - name: junction-weld
        title: { en: Leg of the weld to the bottom, ru: Катет уторного шва }
        severity: warning
        category: geometry
        require: bottom.weld.leg >= requiredJunctionLeg
        adjust: [bottom.weld.leg]

      - name: bottom-thickness
        title: { en: Thickness of the bottom, ru: Толщина днища }
        category: geometry
        guards:
          - when: pressure > maxGasPressure
            status: out-of-range
            reason:
              en: gas pressure above {maxGasPressure} lifts the wall and the bottom's edge; the tank needs anchors and a design of the roof's junction
              ru: давление газа выше {maxGasPressure} приподнимает стенку и край днища; нужны анкеры и расчёт узла сопряжения с крышей
        require: bottom.thickness >= requiredBottomThickness
        adjust: [bottom.thickness]

  - guards:
      - unless: type == 'sphere'
        status: not-applicable
        reason: { en: the tank is a vertical cylinder, ru: резервуар вертикальный цилиндрический }
    rules:
      - name: sphere-strength
        title: { en: Strength of the sphere, ru: Прочность сферической оболочки }
        source: { formula: "5.28" }
        require: >-
          membraneStress <= buttTensionLimit
          and (not has(thinPlateStress) or thinPlateStress <= buttTensionLimit)
        adjust: [thickness, minThickness]

      - name: sphere-stability
        title: { en: Buckling of the sphere, ru: Устойчивость сферической оболочки }
        source: { formula: "5.30" }
        category: stability
        guards:
          - unless: externalPressure > 0
            status: not-applicable
            reason: { en: there is no external pressure, ru: наружного давления нет }
        require: vacuumStress <= vacuumStressLimit
        adjust: [minThickness, thickness]

constraints:
  - require: liquid.height <= height
    blame: liquid.height
    message: &overflows
      en: "the level is above the wall; give no more than {height}"
      ru: "уровень выше стенки; задайте не более {height}"
  - require: testHeight <= height
    blame: testHeight
    message: *overflows
  - require: bottom.thickness > corrosionAllowance + minusAllowance
    blame: bottom.thickness
    message: &eaten
      en: "the allowances, {corrosionAllowance} and {minusAllowance}, leave nothing of this plate; thicken it"
      ru: "припуски, {corrosionAllowance} и {minusAllowance}, не оставляют от листа ничего; увеличьте толщину"

  - each: courses
    require: thickness > corrosionAllowance + minusAllowance
    blame: courses.NAME.thickness
    message: *eaten
  - each: courses
    when: isLowest
    require: elevation == 0
    blame: courses.NAME.elevation
    message:
      en: the lowest course starts at the bottom; give 0 mm, or add the course below it
      ru: нижний пояс начинается от днища; задайте 0 мм или добавьте пояс под ним
  - each: courses
    require: not sharesElevation
    blame: courses.NAME.elevation
    message:
      en: another course starts at this elevation; give each its own
      ru: на этой отметке начинается и другой пояс; задайте каждому свою
  - each: courses
    require: elevation < height
    blame: courses.NAME.elevation
    message:
      en: "the course lies above the wall; give less than {height}"
      ru: "пояс оказывается выше стенки; задайте менее {height}"

  - each: courses
    require: isKnownSteel
    blame: courses.NAME.material.grade
    message:
      en: the tables do not list this grade; use one that they do, or give the course's yieldStrength
      ru: этой марки нет в таблицах; выберите табличную марку или задайте для пояса yieldStrength
  - each: courses
    require: material.tensileStrength > baseYieldStrength
    blame: courses.NAME.material.tensileStrength
    message:
      en: "give more than the course's yield strength, {baseYieldStrength}"
      ru: "задайте больше предела текучести пояса, {baseYieldStrength}"
  - each: courses
    require: material.designResistance <= baseYieldStrength
    blame: courses.NAME.material.designResistance
    message:
      en: "give no more than the course's yield strength, {baseYieldStrength}"
      ru: "задайте не больше предела текучести пояса, {baseYieldStrength}"

  - when: type == 'sphere'
    require: liquid.height <= innerDiameter
    blame: liquid.height
    message:
      en: "the level is above the sphere; give no more than {innerDiameter}"
      ru: "уровень выше сферы; задайте не более {innerDiameter}"
  - when: type == 'sphere'
    require: serviceFactor <= 0.7
    blame: serviceFactor
    message: { en: a sphere takes no more than 0.7; lower it, ru: "для сферы он не больше 0,7; уменьшите его" }
  - require: minThickness <= thickness
    blame: minThickness
    message:
      en: "it exceeds the thickness at the bottom; give no more than {thickness}"
      ru: "она больше толщины в нижней точке; задайте не более {thickness}"
  - require: thickness > corrosionAllowance + minusAllowance
    blame: thickness
    message: *eaten
  - require: minThickness > corrosionAllowance + minusAllowance
    blame: minThickness
    message: *eaten
