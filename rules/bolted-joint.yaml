source: { document: kirkach }
severity: error
category: strength

rules:
  - name: tension
    title: { en: Strength of the rod in tension, ru: Прочность стержня на растяжение }
    source: { formula: "8.1" }
    guards:
      - unless: designLoad > 0 N
        status: not-applicable
        reason: { en: nothing stretches the bolt, ru: болт не растянут }
    require: tensileStress <= allowableStress
    adjust: [bolts.size, bolts.strengthClass, bolts.tightening]

  - name: joint-opening
    title: { en: The joint stays closed, ru: Нераскрытие стыка }
    source: { formula: "8.5" }
    guards:
      - &tight
        when: bolts.tightening == 'none'
        status: not-applicable
        reason: { en: the bolts are not tightened, ru: болты не затянуты }
      - &pulled
        unless: externalLoad > 0 N
        status: not-applicable
        reason: { en: no external load pulls on the bolts, ru: внешняя нагрузка болты не растягивает }
      - &assumed
        when: not (given(bolts.preload) or given(bolts.tighteningTorque)) and bolts.tightening == 'uncontrolled'
        status: not-applicable
        reason:
          en: "the preload is assumed to be what the joint needs: {preload}, at a torque of {tighteningTorque}"
          ru: "затяжка принята равной требуемой: {preload} при моменте {tighteningTorque}"
      - &stated
        unless: given(bolts.preload) or given(bolts.tighteningTorque)
        status: not-checked
        reason:
          en: controlled tightening needs bolts.preload or bolts.tighteningTorque
          ru: при контролируемой затяжке нужно задать bolts.preload или bolts.tighteningTorque
    require: preload >= tightnessFactor * externalLoad
    adjust: [bolts.preload, bolts.tighteningTorque]

  - name: slip
    title: { en: The joint does not slip, ru: Отсутствие сдвига в стыке }
    source: { formula: "8.10" }
    guards:
      - unless: has(frictionLoad)
        status: not-applicable
        reason: { en: friction carries no shear, ru: сдвиг трением не передаётся }
      - *assumed
      - *stated
    require: preload >= requiredPreload
    adjust: [bolts.preload, bolts.tighteningTorque]
    advice:
      en: If the bolts cannot take the preload that friction needs, use fitted bolts.
      ru: Если болты не выдерживают нужной затяжки, поставьте их без зазора.

  - guards:
      - &variable
        unless: variable
        status: not-applicable
        reason: { en: the load is constant, ru: нагрузка постоянная }
      - *pulled
    rules:
      - name: fatigue-amplitude
        title: { en: Margin on the amplitude, ru: Запас по амплитуде цикла }
        source: { formula: "8.15" }
        require: amplitudeSafety >= 2.5
        adjust: [bolts.size, bolts.thread]

      - name: fatigue-peak
        title: { en: Margin on the largest stress, ru: Запас по наибольшему напряжению }
        source: { formula: "8.17" }
        require: peakSafety >= 1.25
        adjust: [bolts.strengthClass]

      - name: preload-stress
        title: { en: Preload stress, ru: Напряжение затяжки }
        source: { clause: "8.5.3" }
        guards: [*tight]
        require: preloadStress <= allowablePreloadStress
        adjust: [bolts.preload, bolts.tighteningTorque, bolts.size]

  - name: shear
    title: { en: Shear of the shank, ru: Срез стержня }
    source: { formula: "8.11" }
    guards:
      - unless: bolts.fit == 'fitted' and boltShear > 0 N
        status: not-applicable
        reason: &unsheared { en: no fitted shank carries shear, ru: стержень болта сдвигающую силу не воспринимает }
    require: shearStress <= allowableShearStress
    adjust: [bolts.shankDiameter]

  - name: crushing
    title: { en: Crushing of the shank and the part, ru: Смятие стержня и детали }
    source: { formula: "8.14" }
    each: crushedParts
    ifNone: *unsheared
    require: crushingStress <= allowableCrushingStress
    adjust: [parts.NAME.thickness]

  - severity: warning
    category: practice
    rules:
      - name: crushing-in-range
        title:
          { en: Allowable crushing stress within the recommended range, ru: Допускаемое смятие не выше рекомендуемого }
        source: { clause: "8.5.2" }
        each: parts
        where: given(allowableStress) and boltShear > 0 N
        require: allowableCrushingStress <= largestCrushingStress
        adjust: [parts.NAME.allowableStress]

      - name: input-in-range
        title: { en: Chosen figure within the recommended range, ru: Коэффициент в рекомендуемых пределах }
        source: { clause: "8.5" }
        each: choices
        guards:
          - unless: inRange(largestStress)
            status: not-applicable
            reason:
              {
                en: table 8.4 gives no bound for so thin a bolt,
                ru: для такого тонкого болта табл. 8.4 предела не даёт,
              }
        require: >-
          (not has(leastFactor) or chosenFactor >= leastFactor)
          and (not has(largestFactor) or chosenFactor <= largestFactor)
          and (not has(largestStress) or chosenStress <= largestStress)
        adjust: [NAME]

  - name: locking
    title: { en: Locking under a variable load, ru: Стопорение при переменной нагрузке }
    source: { clause: "8.3" }
    category: practice
    guards: [*variable]
    require: locking != 'none'
    adjust: [locking]
    advice:
      en: A variable load works nuts loose. Lock them, by friction or positively.
      ru: При переменной нагрузке гайки самоотвинчиваются. Застопорите их трением или жёсткой связью.

  - name: engagement
    title: { en: Depth of engagement, ru: Глубина завинчивания }
    source: { table: "8.2" }
    category: geometry
    guards:
      - unless: given(engagement)
        status: not-applicable
        reason: { en: there is no tapped hole, ru: резьбового гнезда нет }
    require: engagement.depth >= requiredEngagement
    adjust: [engagement.depth]

  - severity: warning
    category: practice
    rules:
      - name: nut-class
        title: { en: Strength class of the nut, ru: Класс прочности гайки }
        source: { clause: "8.4" }
        guards:
          - unless: given(nutClass) and given(bolts.strengthClass)
            status: not-applicable
            reason:
              {
                en: the classes of the nut and the bolt are not both given,
                ru: не задан класс прочности гайки или болта,
              }
        require: nutClass >= requiredNutClass
        adjust: [nutClass]

      - name: standard-length
        title: { en: Standard length of the bolt, ru: Длина болта из стандартного ряда }
        source: { table: "8.1" }
        guards:
          - unless: given(bolts.length)
            status: not-applicable
            reason: { en: no length is given, ru: длина не задана }
          - when: bolts.length > 300 mm
            status: not-applicable
            reason: { en: the series ends at 300 mm, ru: ряд длин кончается на 300 мм }
        require: >-
          bolts.length in [8 mm, 10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm, 30 mm, 35 mm, 40 mm, 45 mm, 50 mm, 55 mm,
          60 mm, 65 mm, 70 mm, 75 mm, 80 mm, 90 mm, 100 mm, 110 mm, 120 mm, 130 mm, 140 mm, 150 mm, 160 mm, 170 mm,
          180 mm, 190 mm, 200 mm, 220 mm, 240 mm, 260 mm, 280 mm, 300 mm]
        adjust: [bolts.length]

constraints:
  - require: >-
      axialForce != 0 N or shear > 0 N or torque > 0 N*m or tippingX != 0 N*m or tippingY != 0 N*m
      or given(bolts.preload) or given(bolts.tighteningTorque)
    blame: axialForce
    message:
      en: nothing loads the joint; give axialForce, shear, torque, a tipping moment or a preload
      ru: соединение не нагружено; задайте axialForce, shear, torque, опрокидывающий момент или затяжку
  - require: bolts.pitch < diameter / 4
    blame: bolts.pitch
    message:
      en: "the pitch is too coarse; give less than a quarter of the diameter, {diameter}"
      ru: "шаг слишком крупный; он должен быть меньше четверти диаметра, равного {diameter}"
  - require: bolts.waistDiameter <= diameter
    blame: bolts.waistDiameter
    message:
      en: "a waist is no thicker than the thread; give at most {diameter}"
      ru: "уменьшенный стержень не толще резьбы; задайте не более {diameter}"
  - when: designLoad > 0 N
    require: pi * bolts.shankDiameter^2 / 4 >= rootArea
    blame: bolts.shankDiameter
    message:
      en: "the shank is thinner than the section on which tension is judged, {rootArea}; check it, or give it as bolts.waistDiameter too"
      ru: "стержень тоньше сечения, по которому проверяется растяжение ({rootArea}); проверьте диаметр или задайте его и в bolts.waistDiameter"
  - when: given(bolts.circleDiameter)
    require: boltCount >= 2
    blame: bolts.circleDiameter
    message:
      en: a circle needs two bolts or more; give bolts.count
      ru: на окружности должно быть не менее двух болтов; задайте bolts.count
  - when: given(bolts.circleDiameter) and boltCount >= 2
    require: bolts.circleDiameter * sin(180 deg / boltCount) > diameter
    blame: bolts.circleDiameter
    message:
      en: the bolts overlap; give a larger circle or fewer bolts
      ru: болты не помещаются на окружности; увеличьте её или уменьшите число болтов
  - when: given(pattern)
    require: boltCount >= 2 and boltsStandApart
    blame: pattern
    message:
      en: "give two bolts or more, clear of one another: more than {diameter} apart"
      ru: "задайте не менее двух болтов, удалённых друг от друга более чем на {diameter}"
  - require: axialForce >= 0 N or given(pattern)
    blame: axialForce
    message:
      en: a force that presses the parts together counts only with a pattern; leave it out, which is safe
      ru: прижимающая сила учитывается только вместе с pattern; не задавайте её, это идёт в запас
  - when: torque > 0 N*m
    require: given(pattern) or given(bolts.circleDiameter)
    blame: torque
    message:
      en: a torque needs the bolts' positions; give pattern or bolts.circleDiameter
      ru: для момента нужно расположение болтов; задайте pattern или bolts.circleDiameter
  - when: tippingX != 0 N*m
    require: given(pattern) and largestX > leastX
    blame: tippingX
    message:
      en: this moment needs a pattern with bolts at two different x
      ru: для этого момента нужен pattern с болтами при двух разных x
  - when: tippingY != 0 N*m
    require: given(pattern) and largestY > leastY
    blame: tippingY
    message:
      en: this moment needs a pattern with bolts at two different y
      ru: для этого момента нужен pattern с болтами при двух разных y
  - when: bolts.tightening == 'none' and bolts.fit == 'clearance'
    require: shear == 0 N and torque == 0 N*m
    blame: bolts.tightening
    message:
      en: loose bolts in clearance holes carry no shear; tighten them, or make them fitted
      ru: незатянутые болты с зазором сдвиг не передают; затяните их или поставьте без зазора
  - each: parts
    when: cover
    require: joint.planes == 2
    blame: parts.NAME.cover
    message:
      en: "only a joint in double shear has covers; give joint.planes: 2, or remove this"
      ru: "крайние детали есть только у двухсрезного соединения; задайте joint.planes: 2 или удалите этот признак"
