source: { document: kirkach }
severity: error
category: practice

rules:
  - name: capacity
    title: { en: Number of belts for traction and life, ru: Число ремней по тяговой способности и долговечности }
    source: { clause: "2.3.4", formula: "2.26" }
    category: strength
    require: belts >= requiredBelts
    adjust: [belts, smallPulley.diameter, section]

  - name: belt-count
    title: { en: Advised number of belts, ru: Рекомендуемое число ремней }
    source: { clause: "2.3.4" }
    severity: warning
    require: 3 <= belts <= 6
    adjust: [belts, section]

  - include: shared/wedge-belt

  - source: { table: "2.23" }
    severity: warning
    guards:
      - unless: family == 'normal'
        status: not-applicable
        reason: { en: the standard pulleys are for normal sections, ru: стандартные шкивы даны для нормальных сечений }
    rules:
      - name: groove-count
        title: { en: Grooves of a standard pulley, ru: Число канавок стандартного шкива }
        require: belts <= maxGrooves
        adjust: [belts]

      - name: pulley-design
        title: { en: Design of a standard pulley of this diameter, ru: Тип стандартного шкива по диаметру }
        each: pulleys
        guards:
          - unless: given(design)
            status: not-applicable
            reason: { en: the pulley's design is not given, ru: конструкция шкива не задана }
        require: >-
          has(smallestOfDesign) and diameter >= smallestOfDesign
          and (design == 'spoked' or diameter <= largestOfDesign)
        adjust: [NAME.design]
        advice:
          en: Table 2.23 has no pulley of this design in this section and diameter.
          ru: В табл. 2.23 нет шкива такой конструкции для этих сечения и диаметра.
