# What V-belts and poly-V belts share.
rules:
  - source: { clause: "2.3.3" }
    category: geometry
    rules:
      - name: wrap-angle
        title: { en: Wrap angle of the small pulley, ru: Угол обхвата меньшего шкива }
        require: wrapAngle >= 110 deg
        adjust: [length]

      - name: center-distance-min
        title: { en: Least centre distance, ru: Наименьшее межосевое расстояние }
        source: { formula: "2.23" }
        require: centerDistance >= minCenterDistance
        adjust: [length]

      - name: center-distance-max
        title: { en: Largest centre distance, ru: Наибольшее межосевое расстояние }
        source: { formula: "2.23" }
        require: centerDistance <= maxCenterDistance
        adjust: [length]

      - name: fitting-travel
        title: { en: Travel for putting the belt on, ru: Ход для надевания ремня }
        guards:
          - unless: given(travel.decrease)
            status: not-checked
            reason:
              en: "it needs travel.decrease, which must be at least {requiredDecrease}"
              ru: "нужно задать travel.decrease; требуется не менее {requiredDecrease}"
        require: travel.decrease >= requiredDecrease
        adjust: [travel.decrease]

  - include: shared/belt-take-up

  - name: temperature
    title: { en: Service temperature of the belt, ru: Температура эксплуатации ремня }
    source: { clause: "2.3.2" }
    guards:
      - unless: given(ambientTemperature)
        status: not-applicable
        reason: { en: normal conditions are assumed, ru: приняты нормальные условия }
    require: -30 degC <= ambientTemperature <= 60 degC
    adjust: [ambientTemperature]

  - severity: warning
    rules:
      - name: standard-length
        title: { en: Standard belt length, ru: Стандартная длина ремня }
        source: { clause: "2.3.2" }
        require: length == nearestStandardLength
        adjust: [length]

      - name: length-range
        title: { en: Length among those made in the section, ru: "Длина в пределах, выпускаемых для сечения" }
        source: { table: "2.12, 2.13" }
        require: minLength <= length <= maxLength
        adjust: [length]

      - name: section-for-torque
        title: { en: Belt section for the torque, ru: Сечение ремня по крутящему моменту }
        source: { table: "2.12, 2.13" }
        guards:
          - unless: has(maxTorque)
            status: not-applicable
            reason: { en: the section has no largest torque, ru: момент для этого сечения сверху не ограничен }
        require: torque <= maxTorque
        adjust: [section]

  - include: shared/belt-drive
