# Cylindrical and bevel pairs: the mesh, its accuracy and its oil.
severity: warning
category: practice

rules:
  - name: mesh-continuity
    title: { en: Continuity of the mesh, ru: Непрерывность зацепления }
    source: { table: "3.7" }
    severity: error
    category: geometry
    require: totalContactRatio >= 1
    adjust: [pinion.teeth, wheel.teeth]

  - name: contact-ratio
    title: { en: Transverse contact ratio, ru: Коэффициент торцового перекрытия }
    source: { clause: "3.4.2" }
    category: geometry
    require: transverseContactRatio >= leastContactRatio
    adjust: [pinion.teeth, wheel.teeth]

  - name: overlap-ratio
    title: { en: Overlap ratio, ru: Коэффициент осевого перекрытия }
    source: { formula: "3.31" }
    category: geometry
    guards:
      - unless: slant == 'inclined'
        status: not-applicable
        reason: { en: the teeth are inclined by less than 8°, ru: наклон зубьев менее 8° }
    require: overlapRatio >= 0.9
    adjust: [faceWidth]

  - name: accuracy-speed
    title: { en: Speed for the accuracy grade, ru: Окружная скорость для степени точности }
    source: { table: "3.33" }
    severity: error
    guards:
      - unless: accuracy.grade >= 6
        status: not-applicable
        reason: { en: grades finer than 6 have no limit of speed, ru: для степеней точнее 6-й скорость не ограничена }
    require: topPitchLineSpeed <= maxSpeed
    adjust: [accuracy.grade]

  - name: grade-combination
    title: { en: Combination of accuracy grades, ru: Комбинирование норм точности }
    source: { clause: "3.8" }
    severity: error
    require: kinematicGrade - 2 <= accuracy.grade <= kinematicGrade + 1 and contactGrade <= coarsestContactGrade
    adjust: [accuracy.kinematicGrade, accuracy.contactGrade]

  - name: backlash-class
    title: { en: Backlash class for the accuracy grade, ru: Вид сопряжения для степени точности }
    source: { table: "3.34" }
    require: max(accuracy.grade, kinematicGrade) <= coarsestGrade
    adjust: [accuracy.backlash]

  - name: ratio-deviation
    title: { en: Deviation of the ratio, ru: Отклонение передаточного числа }
    source: { clause: "1.5" }
    guards:
      - unless: given(nominalRatio)
        status: not-applicable
        reason: { en: no nominal ratio is given, ru: номинальное передаточное число не задано }
    require: ratioDeviation <= 3 %
    adjust: [wheel.teeth]

  - name: open-drive
    title: { en: Use of an open pair, ru: Область применения открытой передачи }
    source: { clause: "3.6.8" }
    guards:
      - unless: enclosure == 'open'
        status: not-applicable
        reason: { en: the pair is closed, ru: передача закрытая }
    require: hasPlainTeeth and topPitchLineSpeed <= 1 m/s
    adjust: [enclosure]
    advice:
      en: An open pair should have straight teeth and run at no more than 1 m/s.
      ru: Открытую передачу выполняют прямозубой и применяют при скорости до 1 м/с.

  - guards:
      - unless: enclosure == 'closed'
        status: not-applicable
        reason: { en: the pair is open, ru: передача открытая }
    rules:
      - name: ratio-limit
        title: { en: Ratio of one stage, ru: Передаточное число ступени }
        source: { clause: "3.3" }
        require: ratio <= maxRatio
        adjust: [wheel.teeth]

      - name: oil-viscosity
        title: { en: Viscosity of the oil, ru: Вязкость масла }
        source: { table: "3.61" }
        guards:
          - unless: given(lubrication.viscosity50)
            status: not-applicable
            reason: { en: no oil is given, ru: вязкость масла не задана }
        require: lubrication.viscosity50 >= requiredViscosity50
        adjust: [lubrication.viscosity50]

      - name: bath-speed
        title: { en: Speed in an oil bath, ru: Скорость при смазывании окунанием }
        source: { clause: "3.15" }
        guards:
          - unless: lubrication.type == 'bath'
            status: not-applicable
            reason: { en: the lubrication is forced, ru: смазывание принудительное }
        require: topPitchLineSpeed <= 15 m/s
        adjust: [lubrication.type]

constraints:
  - require: pinion.teeth <= wheel.teeth
    blame: pinion.teeth
    message:
      en: "the pinion is the smaller gear, but the wheel has {wheel.teeth} teeth; swap the two, and state the load on the smaller"
      ru: "шестерня — меньшее из колёс, а число зубьев колеса {wheel.teeth}; поменяйте их местами и задайте нагрузку на меньшем"
  - when: enclosure == 'open'
    require: abrasion != 'none'
    blame: abrasion
    message:
      en: an open pair always wears; give light or heavy
      ru: открытая передача всегда изнашивается; задайте light или heavy
