source: { document: kirkach }
severity: warning
category: practice

rules:
  - name: crushing
    title: { en: Crushing of the splines, ru: Смятие шлицев }
    source: { clause: "5.3.2" }
    severity: error
    category: strength
    require: crushingStress <= allowableStress
    adjust: [spline.length, spline.size]

  - name: hardening
    title: { en: Hardening for sliding under load, ru: Термообработка при перемещении под нагрузкой }
    source: { table: "5.22" }
    severity: error
    guards:
      - unless: mounting == 'sliding-loaded'
        status: not-applicable
        reason: { en: the hub does not slide under load, ru: ступица не перемещается под нагрузкой }
    require: isHardened
    adjust: [spline.hardened, hub.hardened]

  - name: allowable-in-range
    title: { en: Allowable stress within the recommended range, ru: Допускаемое напряжение не выше рекомендуемого }
    source: { table: "5.22" }
    guards:
      - unless: given(allowableStress)
        status: not-applicable
        reason: { en: the allowable stress is the table's own, ru: допускаемое напряжение принято по таблице }
    require: allowableStress <= maxAllowableStress
    adjust: [allowableStress]

  - name: load-share-in-range
    title:
      en: Factor of uneven load within the recommended range
      ru: Коэффициент неравномерности не выше рекомендуемого
    source: { clause: "5.3.2" }
    guards:
      - unless: given(loadShare)
        status: not-applicable
        reason: { en: the lower end of the range is taken, ru: принята нижняя граница }
    require: loadShare <= 0.8
    adjust: [loadShare]

  - name: standard-size
    title: { en: Standard size, ru: Стандартный размер }
    source: { table: "5.21" }
    category: geometry
    require: isStandardSize and (not given(spline.width) or spline.width == standardWidth)
    adjust: [spline.size, spline.width]

  - name: series
    title: { en: Series for heavy duty, ru: Серия для тяжёлых условий работы }
    source: { clause: "5.3.1" }
    guards:
      - unless: duty == 'heavy'
        status: not-applicable
        reason: { en: the duty is not heavy, ru: условия работы не тяжёлые }
    require: series == 'heavy'
    adjust: [spline.size]
    advice: { en: Take a size of the heavy series., ru: Примите размер тяжёлой серии. }

  - name: centring
    title: { en: Centring of a hardened hub, ru: Центрирование при закалённой ступице }
    source: { clause: "5.3.1" }
    guards:
      - unless: hub.hardened
        status: not-applicable
        reason: { en: the hub is not hardened, ru: ступица не закалена }
    require: spline.centring != 'outer'
    adjust: [spline.centring]
    advice:
      en: Centring on the outer diameter needs a hub that is soft enough to broach, or is ground after hardening.
      ru: Для центрирования по наружному диаметру ступица должна допускать протягивание либо шлифоваться после закалки.

constraints:
  - require: isSizeLegible
    blame: spline.size
    message:
      en: write the number of teeth and the inner and outer diameters in mm, like 8x36x42
      ru: запишите число зубьев, внутренний и наружный диаметры в мм, например 8x36x42
  - require: teeth >= 3 and teeth == round(teeth)
    blame: spline.size
    message:
      en: "the first figure is the number of teeth; make it a whole number, at least 3"
      ru: "первое число — число зубьев; оно должно быть целым и не менее 3"
  - require: 0 < innerDiameter < outerDiameter
    blame: spline.size
    message:
      en: "write the inner diameter, above zero, and then the larger outer one, like 8x36x42"
      ru: "запишите сначала внутренний диаметр, больший нуля, а затем превышающий его наружный, например 8x36x42"
  - when: innerDiameter < outerDiameter
    require: shaftChamfer + hubChamfer < (outerDiameter - innerDiameter) / 2
    blame: spline.chamfer
    message:
      en: "chamfers of {shaftChamfer} on the shaft and {hubChamfer} in the hub leave no flank in contact; make their sum less than (D − d)/2"
      ru: "при фасках {shaftChamfer} на валу и {hubChamfer} в ступице зубья не соприкасаются; сумма фасок должна быть меньше (D − d)/2"
  - require: teeth * spline.width < pi * innerDiameter
    blame: spline.width
    message:
      en: "{teeth} teeth of this width do not fit round a diameter of {innerDiameter}; make them narrower"
      ru: "зубья такой ширины (z = {teeth}) не помещаются на диаметре {innerDiameter}; уменьшите ширину"
