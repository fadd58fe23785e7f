source: { document: kirkach, clause: "6.6" }
severity: error
category: practice

rules:
  - name: max-speed
    title: { en: Highest surface speed, ru: Наибольшая окружная скорость }
    guards:
      - unless: has(maxSpeed)
        status: not-applicable
        reason: { en: the speed of this type is not limited, ru: скорость для этого типа не ограничена }
    require: surfaceSpeed <= maxSpeed
    adjust: [type]

  - name: min-speed
    title: { en: Lowest surface speed of a slinger, ru: Наименьшая скорость центробежного уплотнения }
    severity: warning
    guards:
      - unless: type == 'slinger'
        status: not-applicable
        reason: { en: it is not a slinger, ru: уплотнение не центробежное }
    require: surfaceSpeed >= minSpeed
    adjust: [type]

  - name: lubricant
    title: { en: Lubricant behind a felt ring, ru: Вид смазки для войлочного кольца }
    guards:
      - unless: type == 'felt'
        status: not-applicable
        reason: { en: this type holds both grease and oil, ru: этот тип пригоден для пластичной и жидкой смазки }
    require: lubrication.type == 'grease'
    adjust: [type]
    advice:
      en: A felt ring holds oil only with a gland.
      ru: При жидкой смазке войлочному кольцу нужна нажимная втулка.

  - name: environment
    title: { en: Dirt in the surroundings, ru: Загрязнённость среды }
    guards:
      - unless: type in ['felt', 'felt-gland', 'gap']
        status: not-applicable
        reason: { en: this type needs no clean surroundings, ru: этот тип не требует чистой среды }
      - when: combined
        status: not-applicable
        reason:
          en: another element of the combined seal keeps dirt out
          ru: от грязи защищает другой элемент комбинированного уплотнения
    require: environment == 'clean'
    adjust: [type]
    advice:
      en: Felt rings and gaps are for clean surroundings only.
      ru: Войлочные и щелевые уплотнения применяют только в чистой среде.

  - name: combined
    title:
      en: Combined seal in very dirty surroundings
      ru: Комбинированное уплотнение в сильно загрязнённой среде
    severity: warning
    guards:
      - unless: environment == 'very-dirty'
        status: not-applicable
        reason: { en: the surroundings are not very dirty, ru: сильного загрязнения нет }
    require: combined
    adjust: [combined]
    advice:
      en: Add a second element, such as a labyrinth outside a lip seal.
      ru: Добавьте второй элемент, например лабиринт снаружи манжеты.

  - guards:
      - unless: type == 'lip'
        status: not-applicable
        reason: { en: it is not a lip seal, ru: уплотнение не манжетное }
    rules:
      - name: shaft-hardness
        title: { en: Hardness of the shaft under the lip, ru: Твёрдость вала под манжетой }
        require: shaft.hardness >= 50 HRC
        adjust: [shaft.hardness]
        advice:
          en: If the seal's maker asks for less at this speed, record that in a waiver.
          ru: Если изготовитель манжеты допускает при этой скорости меньшую твёрдость, оформите отступление.

      - name: shaft-roughness
        title: { en: Roughness of the shaft under the lip, ru: Шероховатость вала под манжетой }
        require: shaft.roughness <= 0.32 um
        adjust: [shaft.roughness]

      - name: housing-roughness
        title: { en: Roughness of the lip seal's seat, ru: Шероховатость гнезда манжеты }
        require: housing.roughness <= 2.5 um
        adjust: [housing.roughness]
