# Cylindrical and bevel pairs: the metal between the bore and the teeth.
rules:
  - name: bore-to-root
    title: { en: Distance from the tooth root to the bore, ru: Расстояние от впадины до отверстия }
    source: { document: normcheck }
    severity: error
    each: gears
    guards:
      - unless: given(body.bore)
        status: not-applicable
        reason: { en: no bore is given, ru: отверстие не задано }
    require: boreToRoot >= leastBoreToRoot
    adjust: [NAME.body.bore]
    advice:
      en: Even with no keyway, less metal is left than clause 3.14 asks for above one. Make the bore smaller, or cut the pinion on its shaft.
      ru: Даже без паза металла остаётся меньше, чем п. 3.14 требует над пазом. Уменьшите отверстие или выполните вал-шестерню.
