# Cylindrical and bevel pairs: the bodies of the gears. Each size is checked only where it is given.
source: { table: "3.58" }
severity: warning
category: geometry
each: gears

rules:
  - name: keyway-to-root
    title: { en: Distance from the tooth root to the keyway, ru: Расстояние от впадины до шпоночного паза }
    source: { document: kirkach, clause: "3.14" }
    severity: error
    guards:
      - unless: given(body.keywayToRoot)
        status: not-applicable
        reason: &not-given { en: this size is not given, ru: этот размер не задан }
    require: body.keywayToRoot >= requiredKeywayToRoot
    adjust: [NAME.body.keywayToRoot]
    advice:
      en: Make the bore smaller, or cut the pinion on its shaft.
      ru: Уменьшите отверстие или выполните вал-шестерню.

  - name: rim-thickness
    title: { en: Rim thickness, ru: Толщина обода }
    guards:
      - unless: given(body.rimThickness)
        status: not-applicable
        reason: *not-given
    require: body.rimThickness >= requiredRimThickness
    adjust: [NAME.body.rimThickness]

  - name: web-thickness
    title: { en: Web thickness, ru: Толщина диска }
    guards:
      - unless: given(body.webThickness)
        status: not-applicable
        reason: *not-given
    require: body.webThickness >= requiredWebThickness
    adjust: [NAME.body.webThickness]

  - name: hub-thickness
    title: { en: Wall of the hub, ru: Толщина стенки ступицы }
    guards:
      - unless: given(body.hubThickness)
        status: not-applicable
        reason: *not-given
    require: body.hubThickness >= requiredHubThickness
    adjust: [NAME.body.hubThickness]

  - name: hub-length
    title: { en: Hub length, ru: Длина ступицы }
    guards:
      - unless: given(body.hubLength)
        status: not-applicable
        reason: *not-given
    require: body.hubLength >= requiredHubLength
    adjust: [NAME.body.hubLength]
