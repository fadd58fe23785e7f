source: { document: kirkach, clause: "10" }
severity: warning
category: geometry

rules:
  - name: height
    title: { en: Height of the plate or frame, ru: Высота плиты или рамы }
    require: height >= requiredHeight
    adjust: [height]

  # Beyond a table its last row is a floor: below it a figure fails, but reaching it proves nothing.
  - name: bolt-diameter
    title: { en: Diameter of the foundation bolts, ru: Диаметр фундаментных болтов }
    source: { table: "10.3" }
    guards:
      - when: length > 1500 mm and boltDiameter >= requiredBoltDiameter
        status: not-applicable
        reason: &beyond-bolts
          en: table 10.3 ends at a length of 1500 mm, and its last row is met
          ru: табл. 10.3 кончается на длине 1500 мм, и её последняя строка выдержана
    require: boltDiameter >= requiredBoltDiameter
    adjust: [bolts.size]

  - name: bolt-count
    title: { en: Number of foundation bolts, ru: Число фундаментных болтов }
    source: { table: "10.3" }
    guards:
      - when: length > 1500 mm and bolts.count >= requiredBoltCount
        status: not-applicable
        reason: *beyond-bolts
    require: bolts.count >= requiredBoltCount
    adjust: [bolts.count]

  - source: { table: "10.4" }
    guards:
      - unless: type == 'welded'
        status: not-applicable
        reason: { en: the plate is cast, ru: плита литая }
    rules:
      - name: channel-size
        title: { en: Channel for the bolts' diameter, ru: Швеллер по диаметру болта }
        guards:
          - when: boltDiameter > 24 mm and height >= requiredChannelHeight
            status: not-applicable
            reason: &beyond-channels
              en: table 10.4 ends at bolts of 24 mm, and its last row is met
              ru: табл. 10.4 кончается на болтах 24 мм, и её последняя строка выдержана
        require: height >= requiredChannelHeight
        adjust: [height]
        advice: &bolts-elsewhere
          en: A frame whose bolts stand on welded-on bosses or feet can waive this.
          ru: Если болты стоят на приварных бобышках или лапах, можно оформить отступление.

      - name: channel-flange
        title: { en: Channel's flange for the bolts' diameter, ru: Ширина полки швеллера по диаметру болта }
        guards:
          - when: boltDiameter > 24 mm and flangeWidth >= requiredFlangeWidth
            status: not-applicable
            reason: *beyond-channels
        require: flangeWidth >= requiredFlangeWidth
        adjust: [flangeWidth]
        advice: *bolts-elsewhere

  - guards:
      - unless: type == 'cast'
        status: not-applicable
        reason: { en: the frame is welded, ru: рама сварная }
    rules:
      - name: wall-thickness
        title: { en: Thickness of the outer walls, ru: Толщина наружных стенок }
        require: wallThickness >= requiredWallThickness
        adjust: [wallThickness]

      - name: rib-thickness
        title: { en: Thickness of the ribs and inner walls, ru: Толщина рёбер и внутренних стенок }
        guards:
          - unless: given(ribs)
            status: not-applicable
            reason: { en: the plate has no ribs, ru: рёбер нет }
        require: 0.8 * wallThickness <= ribs.thickness <= 0.85 * wallThickness + 0.5 mm
        adjust: [ribs.thickness]

      - name: rib-height
        title: { en: Height of the ribs, ru: Высота рёбер }
        severity: error
        guards:
          - unless: given(ribs.height)
            status: not-applicable
            reason: { en: the plate has no free-standing ribs, ru: свободно стоящих рёбер нет }
        require: ribs.height <= 5 * ribs.thickness
        adjust: [ribs.height]

      - name: sole-width
        title: { en: Width of the sole, ru: Ширина опорного фланца }
        guards:
          - when: given(sole.bossHeight)
            status: not-applicable
            reason: { en: the bolts sit in bosses, ru: болты стоят в бобышках }
        require: sole.width >= 3.5 * wallThickness
        adjust: [sole.width]

      - name: sole-thickness
        title: { en: Thickness of the sole, ru: Толщина опорного фланца }
        require: sole.thickness >= 1.5 * wallThickness
        adjust: [sole.thickness]

      - name: boss-height
        title: { en: Height of the bosses, ru: Высота бобышек }
        guards:
          - unless: given(sole.bossHeight)
            status: not-applicable
            reason: { en: the plate has no bosses, ru: бобышек нет }
        require: sole.bossHeight >= 2.5 * boltDiameter
        adjust: [sole.bossHeight]

      - name: pad-height
        title: { en: Height of the pads, ru: Высота платиков }
        source: { table: "10.2" }
        guards:
          - when: largestSize > 2000 mm and pads.height >= requiredPadHeight
            status: not-applicable
            reason:
              en: table 10.2 ends at a size of 2000 mm, and its last row is met
              ru: табл. 10.2 кончается на габарите 2000 мм, и её последняя строка выдержана
        require: pads.height >= requiredPadHeight
        adjust: [pads.height]

      - name: thread-depth
        title: { en: Depth of the tapped holes, ru: Глубина резьбовых гнёзд }
        guards:
          - unless: given(pads.threadDepth)
            status: not-applicable
            reason: { en: no tapped holes are given, ru: резьбовые гнёзда не заданы }
        require: pads.threadDepth >= 2 * padScrewDiameter
        adjust: [pads.threadDepth]

  - name: pad-roughness
    title: { en: Roughness of the pads, ru: Шероховатость платиков }
    category: practice
    guards:
      - unless: given(pads.roughness)
        status: not-applicable
        reason: { en: there are no machined pads, ru: обработанных платиков нет }
    require: pads.roughness <= 6.3 um
    adjust: [pads.roughness]

  - name: pad-parallelism
    title: { en: Parallelism of the bearing planes, ru: Параллельность опорных плоскостей }
    guards:
      - unless: given(pads.nonParallelism)
        status: not-applicable
        reason: { en: no tolerance is given, ru: допуск не задан }
    require: pads.nonParallelism <= 0.15 mm
    adjust: [pads.nonParallelism]

constraints:
  - require: 2 * wallThickness < min(width, length)
    blame: wallThickness
    message:
      en: the walls fill the whole plate; make them thinner than half its width and its length
      ru: стенки заполняют всю плиту; их толщина должна быть меньше половины её ширины и длины
