rules:
  - name: take-up
    title: { en: Travel of the tensioner, ru: Ход натяжного устройства }
    source: { clause: "2.2.4, 2.3.3" }
    category: geometry
    guards:
      - unless: given(travel.increase)
        status: not-checked
        reason:
          en: "it needs travel.increase, which must be at least {requiredIncrease}"
          ru: "нужно задать travel.increase; требуется не менее {requiredIncrease}"
    require: travel.increase >= requiredIncrease
    adjust: [travel.increase]
