source: { document: kirkach }
severity: warning
category: practice

rules:
  - include: shared/load-spectrum

  - name: contact-fatigue
    title: { en: Contact fatigue of the wheel's teeth, ru: Контактная выносливость зубьев колеса }
    source: { formula: "3.76′" }
    severity: error
    category: strength
    require: contactStress <= allowableContactStress
    adjust: [module, wheel.material.grade]

  - name: bending-fatigue
    title: { en: Bending fatigue of the wheel's teeth, ru: Выносливость зубьев колеса при изгибе }
    source: { formula: "3.77" }
    severity: error
    category: strength
    require: bendingStress <= allowableBendingStress
    adjust: [module]

  - name: peak-contact
    title: { en: Contact strength at the peak load, ru: Контактная прочность при максимальной нагрузке }
    source: { formula: "3.96" }
    severity: error
    category: strength
    guards:
      - needs: [contactStress, allowablePeakContactStress]
    require: peakContactStress <= allowablePeakContactStress
    adjust: [peakFactor, module]

  - name: peak-bending
    title: { en: Bending strength at the peak load, ru: Прочность при изгибе максимальной нагрузкой }
    source: { formula: "3.97" }
    severity: error
    category: strength
    guards:
      - needs: [bendingStress]
    require: peakBendingStress <= allowablePeakBendingStress
    adjust: [peakFactor, module]

  - include: shared/design-torque

  - name: worm-deflection
    title: { en: Stiffness of the worm, ru: Жёсткость вала червяка }
    source: { clause: "5.1.3" }
    severity: error
    category: stiffness
    guards:
      - needs: [tangentialForce.worm, radialForce]
    require: wormDeflection <= allowableDeflection
    adjust: [worm.span, diameterFactor]

  - name: heat-balance
    title: { en: Heat balance, ru: Тепловой баланс редуктора }
    source: { clause: "3.7.12" }
    severity: error
    category: life
    guards:
      - needs: [heatLoss]
    require: temperatureRise <= allowableRise
    adjust: [cooling.area]

  - name: oil-temperature
    title: { en: Advisable temperature of the oil, ru: Рекомендуемая температура масла }
    source: { clause: "3.7.12" }
    guards:
      - needs: [heatLoss]
    require: oilTemperature <= 70 degC
    adjust: [cooling.area]

  - name: shift
    title: { en: Shift of the worm, ru: Коэффициент смещения червяка }
    source: { clause: "3.7.5" }
    severity: error
    category: geometry
    require: abs(shift) <= 1
    adjust: [centerDistance, wheel.teeth]

  - name: worm-finish
    title: { en: Hardening and grinding of the threads, ru: Закалка и шлифование витков }
    source: { clause: "3.7.8" }
    severity: error
    guards:
      - unless: worm.treatment != 'unhardened' or rimMaterial == 'tinless-bronze'
        status: not-applicable
        reason: { en: this rim may run on an unhardened worm, ru: этот венец допускает незакалённый червяк }
    require: isHardAndGround
    adjust: [worm.finish, worm.treatment]
    advice:
      en: A hardened worm must be ground, and БрАЖ9-4 needs a hardened one.
      ru: Закалённый червяк необходимо шлифовать, а для БрАЖ9-4 нужен закалённый.

  - name: material-speed
    title: { en: Material of the rim for the sliding speed, ru: Материал венца и скорость скольжения }
    source: { clause: "3.7.8" }
    require: topSlidingSpeed <= maxSlidingSpeed
    adjust: [wheel.material.grade]

  - name: accuracy-speed
    title: { en: Accuracy grade for the sliding speed, ru: Степень точности и скорость скольжения }
    source: { table: "3.35" }
    guards:
      - unless: accuracy.grade >= 7
        status: not-applicable
        reason: { en: grade 6 has no limit of speed, ru: для 6-й степени скорость не ограничена }
    require: topSlidingSpeed <= maxSpeed
    adjust: [accuracy.grade]

  - name: accuracy-finish
    title: { en: Finish of the worm for the accuracy grade, ru: Обработка червяка для степени точности }
    source: { table: "3.35" }
    guards:
      - unless: accuracy.grade <= 7
        status: not-applicable
        reason: { en: grades 8 and 9 ask for no grinding, ru: степени 8 и 9 не требуют шлифования }
    require: isHardAndGround
    adjust: [worm.treatment, worm.finish]
    advice:
      en: Grades 6 and 7 need a hardened and ground worm.
      ru: Для 6-й и 7-й степеней точности нужен закалённый шлифованный червяк.

  - name: wheel-teeth
    title: { en: Teeth of the wheel, ru: Число зубьев колеса }
    source: { formula: "3.79" }
    category: geometry
    require: 28 <= wheel.teeth <= 80
    adjust: [wheel.teeth]

  - name: worm-starts
    title: { en: Starts of the worm, ru: Число заходов червяка }
    source: { formula: "3.80" }
    require: worm.starts in [1, 2, 4]
    adjust: [worm.starts]

  - name: diameter-factor
    title: { en: Least diameter factor, ru: Наименьший коэффициент диаметра червяка }
    source: { formula: "3.82" }
    category: geometry
    require: diameterFactor >= requiredDiameterFactor
    adjust: [diameterFactor]

  - name: standard-module
    title: { en: Standard module, ru: Стандартный модуль }
    source: { appendix: "12" }
    require: >-
      module in [1.6 mm, 2 mm, 2.5 mm, 3 mm, 3.15 mm, 3.5 mm, 4 mm, 5 mm, 6 mm, 6.3 mm, 7 mm, 8 mm, 10 mm, 12 mm,
      12.5 mm, 16 mm, 20 mm]
    adjust: [module]

  - name: standard-diameter-factor
    title: { en: Standard diameter factor, ru: Стандартный коэффициент диаметра }
    source: { appendix: "13" }
    require: diameterFactor in [6.3, 7.1, 8, 9, 10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25]
    adjust: [diameterFactor]

  - include: shared/transmission-ratio
    source: { clause: "1.5" }
    adjust: [wheel.teeth]

  - name: worm-length
    title: { en: Threaded length of the worm, ru: Длина нарезанной части червяка }
    source: { table: "3.24" }
    category: geometry
    guards:
      - needs: [requiredWormLength]
    require: worm.length >= requiredWormLength
    adjust: [worm.length]

  - name: whole-pitches
    title: { en: Whole pitches in the threaded length, ru: Целое число шагов на длине червяка }
    source: { table: "3.24" }
    category: geometry
    require: offWholePitches <= 1 mm
    adjust: [worm.length]
    advice:
      en: A whole number of pitches π·m keeps the worm in balance.
      ru: Целое число шагов π·m нужно для уравновешенности червяка.

  - name: face-width
    title: { en: Face width of the wheel, ru: Ширина венца колеса }
    source: { table: "3.23" }
    category: geometry
    require: faceWidth <= maxFaceWidth
    adjust: [faceWidth]

  - name: wheel-outer-diameter
    title: { en: Outside diameter of the wheel, ru: Наибольший диаметр колеса }
    source: { table: "3.23" }
    category: geometry
    require: tipDiameter.wheel <= wheel.outerDiameter <= maxWheelOuterDiameter
    adjust: [wheel.outerDiameter]

  - name: rim-thickness
    title: { en: Thickness of the bronze rim, ru: Толщина бронзового венца }
    source: { clause: "3.14" }
    category: geometry
    guards:
      - when: rimMaterial == 'iron'
        status: not-applicable
        reason: { en: the wheel is of iron, ru: колесо чугунное }
      - needs: [requiredRimThickness]
    require: wheel.rimThickness >= requiredRimThickness
    adjust: [wheel.rimThickness]

  - name: rim-screws
    title: { en: Screws that hold the rim, ru: Диаметр винтов крепления венца }
    source: { clause: "3.14" }
    category: geometry
    guards:
      - when: rimMaterial == 'iron'
        status: not-applicable
        reason: { en: the wheel is of iron, ru: колесо чугунное }
      - unless: given(wheel.screws.size)
        status: not-applicable
        reason: { en: no screws are given, ru: винты не заданы }
    require: screwDiameter >= 1.2 * module
    adjust: [wheel.screws.size]

  - name: power-range
    title: { en: Range of power, ru: Область применения по мощности }
    source: { clause: "3.7.1" }
    require: power <= 200 kW
    adjust: [power, wheelTorque]

  - name: worm-speed
    title: { en: Pitch-line speed of the worm, ru: Окружная скорость червяка }
    source: { clause: "1.3, 3.7.1" }
    require: pitchLineSpeed.worm * topSpeedRatio <= maxWormSpeed
    adjust: [worm.position]

  - name: oil-viscosity
    title: { en: Viscosity of the oil, ru: Вязкость масла }
    source: { table: "3.62" }
    guards:
      - needs: [requiredViscosity50]
    require: viscosity >= requiredViscosity
    adjust: [lubrication.viscosity50, lubrication.viscosity100]

  - name: backlash-class
    title: { en: Backlash class for the accuracy grade, ru: Вид сопряжения и степень точности }
    source: { table: "3.36" }
    guards:
      - unless: given(accuracy.backlash)
        status: not-applicable
        reason: { en: no backlash class is given, ru: вид сопряжения не задан }
    require: accuracy.grade <= coarsestGrade
    adjust: [accuracy.backlash]

  - name: thread-thinning
    title: { en: Thinning of the thread for backlash, ru: Утонение витка для бокового зазора }
    source: { clause: "3.12" }
    category: geometry
    guards:
      - unless: given(accuracy.backlash)
        status: not-applicable
        reason: { en: no backlash class is given, ru: вид сопряжения не задан }
      - needs: [requiredThinning]
    require: worm.thinning >= requiredThinning
    adjust: [worm.thinning]

constraints:
  - require: workingDiameter.worm > 0
    blame: centerDistance
    message:
      en: "the wheel of {pitchDiameter.wheel} leaves no room for the worm; make the distance larger than its radius"
      ru: "колесо диаметром {pitchDiameter.wheel} не оставляет места червяку; расстояние должно быть больше его радиуса"
  - require: faceWidth < wrapDiameter
    blame: faceWidth
    message:
      en: "the rim cannot wrap more than half of the worm; make it narrower than {wrapDiameter}"
      ru: "венец не может охватывать больше половины червяка; его ширина должна быть меньше {wrapDiameter}"
  - require: worm.span >= worm.length
    blame: worm.span
    message:
      en: "the thread lies between the bearings; give at least its length, {worm.length}"
      ru: "нарезанная часть лежит между опорами; задайте не менее её длины, {worm.length}"
  - when: not given(worm.length)
    require: worm.span >= requiredWormLength
    blame: worm.span
    message:
      en: "the thread lies between the bearings, and needs {requiredWormLength}; give at least that, or state worm.length"
      ru: "нарезанная часть лежит между опорами и требует {requiredWormLength}; задайте не меньше или укажите worm.length"
  - require: 2 * wheel.rimThickness < rootDiameter.wheel
    blame: wheel.rimThickness
    message:
      en: "make the rim thinner than half the root diameter of {rootDiameter.wheel}"
      ru: "толщина венца должна быть меньше половины диаметра впадин, равного {rootDiameter.wheel}"
  - require: isCastingKnown
    blame: wheel.casting
    message:
      en: "the tables have БрОФ10-1 cast in sand or chill, and БрОНФ10-1-1 only centrifugal; choose one of those"
      ru: "в таблицах есть БрОФ10-1 с отливкой sand или chill и БрОНФ10-1-1 только с centrifugal; выберите из них"
  - require: inRange(screwDiameter)
    blame: wheel.screws.size
    message:
      en: "write M and the diameter, like M8"
      ru: "запишите M и диаметр, например M8"
  - require: cooling.fanArea <= cooling.area
    blame: cooling.fanArea
    message:
      en: "the fan blows a part of the cooling surface; give at most {cooling.area}"
      ru: "обдувается часть поверхности охлаждения; задайте не более {cooling.area}"
  - require: ambientTemperature < cooling.allowableTemperature
    blame: ambientTemperature
    message:
      en: "the air must be cooler than the oil may be, {cooling.allowableTemperature}; check both"
      ru: "воздух должен быть холоднее допускаемой температуры масла, {cooling.allowableTemperature}; проверьте обе"
