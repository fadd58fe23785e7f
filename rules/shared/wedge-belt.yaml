# What V-belts and poly-V belts share.
rules:
  - include: shared/belt-wrap

  - source: { clause: "2.3.3" }
    category: geometry
    rules:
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

  - severity: warning
    rules:
      - name: standard-length
        title: { en: Standard belt length, ru: Стандартная длина ремня }
        source: { clause: "2.3.2" }
        require: length == nearestStandardLength
        adjust: [length]
        advice:
          en: "The nearest standard lengths are {nearestStandardLength} and {otherStandardLength}."
          ru: "Ближайшие стандартные длины: {nearestStandardLength} и {otherStandardLength}."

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
