source: { document: kirkach }
severity: error
category: strength

rules:
  - name: crushing
    title: { en: Crushing of the key, ru: Смятие шпонки }
    source: { clause: "5.2.1", formula: "5.25" }
    require: crushingStress <= allowableStress
    adjust: [key.length, key.series, hub.length]
    advice:
      en: Length beyond the hub bears nothing. The allowable stress may be raised within the duty's range.
      ru: Длина сверх ступицы не работает. Допускаемое напряжение можно повысить в пределах интервала для режима работы.

  - name: peak-crushing
    title: { en: Crushing at the peak load, ru: Смятие при предельной перегрузке }
    source: { clause: "5.2.1" }
    guards:
      - unless: given(peakFactor)
        status: not-applicable
        reason: { en: no peak factor is given, ru: коэффициент перегрузки не задан }
    require: peakStress <= allowablePeakStress
    adjust: [key.length, key.series, hub.length]

  - source: { clause: "5.2.1" }
    severity: warning
    category: practice
    rules:
      - name: allowable-in-range
        title: { en: Allowable stress within the advised range, ru: Допускаемое напряжение не выше рекомендуемого }
        guards:
          - unless: given(allowableStress)
            status: not-applicable
            reason: { en: the source's figure is used, ru: принято значение по источнику }
        require: inputs.allowableStress <= mostAllowableStress
        adjust: [allowableStress]

      - name: peak-allowable-in-range
        title:
          en: Allowable peak stress within the limit
          ru: Допускаемое напряжение при перегрузке не выше предельного
        guards:
          - unless: given(allowablePeakStress)
            status: not-applicable
            reason: { en: the source's figure is used, ru: принято значение по источнику }
        require: inputs.allowablePeakStress <= 260 MPa
        adjust: [allowablePeakStress]

      - name: key-material
        title: { en: Strength of the key's steel, ru: Прочность материала шпонки }
        require: key.material.tensileStrength >= 600 MPa
        adjust: [key.material.tensileStrength]

  - source: { table: "5.19" }
    category: geometry
    rules:
      - name: end-key-section
        title: { en: Section of a key on a shaft end, ru: Сечение шпонки на выходном конце }
        source: { clause: "5.1.2" }
        guards:
          - unless: shaftEnd
            status: not-applicable
            reason: { en: the key is not on a cylindrical shaft end, ru: шпонка не на цилиндрическом конце вала }
        require: keyWidth >= standardWidth and keyHeight >= standardHeight
        adjust: [key.width, key.height]

      - name: standard-section
        title: { en: Standard section of the key, ru: Стандартное сечение шпонки }
        severity: warning
        require: keyWidth == standardWidth and keyHeight == standardHeight and shaftDepth == standardDepth
        adjust: [key.width, key.height, key.shaftDepth]

      - name: standard-length
        title: { en: Standard length of the key, ru: Длина шпонки из стандартного ряда }
        guards:
          - unless: 10 mm <= key.length <= 360 mm
            status: not-applicable
            reason: { en: the source lists lengths from 10 to 360 mm, ru: в источнике даны длины от 10 до 360 мм }
        require: key.length == standardLength
        adjust: [key.length]

      - name: length-range
        title: { en: Length within the section's range, ru: Длина в интервале для сечения }
        severity: warning
        require: minLength <= key.length <= maxLength
        adjust: [key.length]

  - name: key-in-hub
    title: { en: Key no longer than its hub, ru: Шпонка не длиннее ступицы }
    source: { document: normcheck }
    severity: warning
    category: geometry
    guards:
      - unless: given(hub.length)
        status: not-applicable
        reason: { en: no hub length is given, ru: длина ступицы не задана }
      - when: duty == 'sliding'
        status: not-applicable
        reason:
          { en: a guide key is longer than its hub by design, ru: направляющая шпонка должна быть длиннее ступицы }
    require: key.length <= hub.length
    adjust: [key.length, hub.length]

constraints:
  - require: workingLength > 0
    blame: key.length
    message:
      en: "the rounded ends leave nothing to bear on; make the key longer than its width, {keyWidth}"
      ru: "скруглённые торцы не оставляют рабочей длины; шпонка должна быть длиннее своей ширины, {keyWidth}"
  - require: keyWidth < shaftDiameter
    blame: key.width
    message:
      en: "make the key narrower than the shaft, {shaftDiameter}"
      ru: "ширина шпонки должна быть меньше диаметра вала, {shaftDiameter}"
  - require: shaftDepth < keyHeight
    blame: key.shaftDepth
    message:
      en: "a key {keyHeight} high does not stand out of a groove {shaftDepth} deep; make the groove shallower"
      ru: "шпонка высотой {keyHeight} не выступает из паза глубиной {shaftDepth}; уменьшите глубину паза"
  - require: shaftDepth < shaftDiameter / 2
    blame: key.shaftDepth
    message:
      en: "a groove {shaftDepth} deep reaches the shaft's axis; make it shallower"
      ru: "паз глубиной {shaftDepth} доходит до оси вала; уменьшите глубину паза"
  - when: keyWidth < shaftDiameter and shaftDepth < shaftDiameter / 2
    require: keyWidth^2 < 4 * shaftDepth * (shaftDiameter - shaftDepth)
    blame: key.width
    message:
      en: "a groove {keyWidth} wide and {shaftDepth} deep is a flat on this shaft, with no walls for the key to bear on; make it narrower or deeper"
      ru: "паз шириной {keyWidth} и глубиной {shaftDepth} на этом валу является лыской, и у него нет стенок для шпонки; уменьшите ширину или увеличьте глубину"
