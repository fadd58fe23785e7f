source: { document: welded-structures, clause: "6" }
severity: error
category: strength

rules:
  - include: shared/structural-steel
  - include: shared/steel-allowable-stress
  - include: shared/fillet-weld

  - name: hub-weld
    title: { en: Strength of the welds to the hub, ru: Прочность швов у ступицы }
    require: hubWeldStress <= hubWeldLimit
    adjust: [disc.weld.leg, spokes.weld.leg, disc.thickness]

  - name: disc-shear
    title: { en: Shear of the disc at the hub, ru: Срез диска у ступицы }
    source: { document: welded-structures, formula: "1.7" }
    guards:
      - unless: given(disc)
        status: not-applicable
        reason: { en: the wheel has spokes, ru: колесо со спицами }
    require: discStress <= shearStressLimit
    adjust: [disc.thickness]

  - name: spoke-bending
    title: { en: Bending of a spoke, ru: Изгиб спицы }
    guards:
      - unless: given(spokes)
        status: not-applicable
        reason: { en: the wheel has a disc, ru: колесо дисковое }
    require: spokeStress <= allowableStress
    adjust: [spokes.height]

  - name: weld-size
    title: { en: Leg of the fillet weld, ru: Катет углового шва }
    source: { document: welded-structures, table: "1.2" }
    category: geometry
    guards:
      - unless: hasFillets
        status: not-applicable
        reason: { en: the weld is fully penetrated, ru: шов с полным проваром }
      - needs: [hubThickness, leastLeg]
    require: leastLeg <= leg <= maximumLeg
    adjust: [disc.weld.leg, spokes.weld.leg]

constraints:
  - require: hubThickness < hubDiameter / 2
    blame: hubThickness
    message:
      en: "the hub has no bore left; give less than half its diameter, {hubDiameter}"
      ru: "в ступице не остаётся отверстия; задайте меньше половины её диаметра, равного {hubDiameter}"
  - require: disc.count <= disc.weld.count <= 2 * disc.count
    blame: disc.weld.count
    message:
      en: each disc has one or two ring welds at the hub; give the number for all discs together
      ru: у каждого диска один или два кольцевых шва у ступицы; задайте их число для всех дисков вместе
  - require: spokes.pitchDiameter > hubDiameter
    blame: spokes.pitchDiameter
    message:
      en: "the pitch circle lies within the hub; give more than {hubDiameter}"
      ru: "начальная окружность оказывается внутри ступицы; задайте более {hubDiameter}"
  - require: >-
      spokes.thickness < min(spokes.height, spokes.width) / 2
      or spokes.thickness == min(spokes.height, spokes.width)
    blame: spokes.thickness
    message:
      en: a tube's wall is thinner than half its smaller side; for a solid bar leave the thickness out
      ru: стенка трубы тоньше половины её меньшей стороны; для сплошного сечения толщину не задавайте
