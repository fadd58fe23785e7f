source: { document: kirkach }
severity: error
category: practice

rules:
  - name: capacity
    title: { en: Number of ribs for traction and life, ru: Число рёбер по тяговой способности и долговечности }
    source: { clause: "2.3.4", formula: "2.27" }
    category: strength
    require: ribs >= requiredRibs
    adjust: [ribs, smallPulley.diameter, section]

  - name: max-ribs
    title: { en: Allowed number of ribs, ru: Допускаемое число рёбер }
    source: { table: "2.13" }
    require: ribs <= maxRibs
    adjust: [ribs, section]

  - name: rib-count
    title: { en: Advised number of ribs, ru: Рекомендуемое число рёбер }
    source: { table: "2.13" }
    severity: warning
    require: fewestAdvisedRibs <= ribs <= mostAdvisedRibs
    adjust: [ribs, section]

  - name: ratio-limit
    title: { en: Ratio, ru: Передаточное число }
    source: { clause: "2.3.2" }
    severity: warning
    require: ratio <= 10
    adjust: [largePulley.diameter]

  - include: shared/wedge-belt

constraints:
  - each: pulleys
    require: outerDiameter > 0
    blame: NAME.diameter
    message:
      en: the pulley is smaller than the belt's ribs allow; give its pitch diameter
      ru: шкив меньше, чем позволяют рёбра ремня; задайте его расчётный диаметр
