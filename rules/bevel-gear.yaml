source: { document: kirkach }
severity: warning
category: geometry

rules:
  - include: shared/load-spectrum
  - include: shared/gear-contact
    source: { formula: "3.19′" }
    adjust: [faceWidth, outerModule, meanNormalModule]
  - include: shared/gear-bending
    source: { formula: "3.22" }
    adjust: [outerModule, meanNormalModule, faceWidth]
  - include: shared/design-torque

  - name: undercut
    title: { en: No undercut, ru: Отсутствие подрезания }
    source: { table: "3.3" }
    severity: error
    each: gears
    require: equivalentTeeth >= minEquivalentTeeth
    adjust: [shift, NAME.teeth]

  - name: face-width-module
    title: { en: Face width for the module, ru: Ширина венца по модулю }
    source: { formula: "3.64" }
    severity: error
    require: faceWidth <= 10 * outerModule
    adjust: [faceWidth, outerModule, meanNormalModule]

  - name: face-width
    title: { en: Face width ratio, ru: Коэффициент ширины венца }
    source: { formula: "3.63" }
    require: widthRatio <= 0.3
    adjust: [faceWidth]

  - guards:
      - unless: toothType == 'circular'
        status: not-applicable
        reason: { en: the teeth are straight, ru: зубья прямые }
    rules:
      - name: tooth-form-range
        title: { en: Range of the axial tooth form, ru: Область применения осевой формы зуба }
        source: { clause: "3.4.3" }
        require: >-
          minFormModule <= meanNormalModule <= maxFormModule
          and minFormConeDistance <= meanConeDistance <= maxFormConeDistance
          and minFormTeeth <= crownTeeth <= maxFormTeeth
        adjust: [toothForm]

      - name: cutter-diameter
        title: { en: Cutter diameter, ru: Диаметр резцовой головки }
        source: { table: "3.10" }
        guards:
          - unless: toothForm == 'form-2' and spiralAngle > 0 deg
            status: not-applicable
            reason:
              en: only form II with a spiral angle depends on the cutter
              ru: от резцовой головки зависит только форма II с ненулевым углом наклона
        require: 1.5 <= cutterDiameter / meanConeDistance <= 2.3
        adjust: [cutterDiameter]

  - include: shared/gear-mesh
  - include: shared/gear-steel
  - include: shared/gear-body
  - include: shared/gear-bore
    guards:
      - when: given(body.bore) and pitchAngle > 45 deg
        status: not-applicable
        reason:
          { en: the teeth of so flat a wheel rest on its back, ru: зубья столь плоского колеса опираются на его диск }

constraints:
  - require: faceWidth < outerConeDistance / 2
    blame: faceWidth
    message:
      en: "make the face narrower than half the outer cone distance of {outerConeDistance}"
      ru: "ширина венца должна быть меньше половины внешнего конусного расстояния, равного {outerConeDistance}"
  - when: given(meanNormalModule)
    require: 1 mm <= outerModule <= 30 mm
    blame: meanNormalModule
    message:
      en: "it gives an outer module of {outerModule}; keep that between 1 and 30 mm"
      ru: "внешний модуль получается равным {outerModule}, а должен лежать между 1 и 30 мм"
  - each: gears
    require: meanPitchDiameter <= 4000 mm
    blame: NAME.teeth
    message:
      en: "the size factors end at a mean diameter of 4000 mm, and this gear has {meanPitchDiameter}; check the teeth and the module"
      ru: "коэффициенты размера известны до среднего диаметра 4000 мм, а у этого колеса он {meanPitchDiameter}; проверьте число зубьев и модуль"
  - each: gears
    require: body.bore < innerRootDiameter
    blame: NAME.body.bore
    message:
      en: "make the bore smaller than the root diameter at the small end, {innerRootDiameter}"
      ru: "отверстие должно быть меньше диаметра впадин на внутреннем торце, {innerRootDiameter}"
  # The hub may lie behind the small end, so only the large end bounds this distance.
  - each: gears
    require: body.bore + 2 * body.keywayToRoot < outerPitchDiameter
    blame: NAME.body.keywayToRoot
    message:
      en: "with this bore it reaches past the pitch diameter, {outerPitchDiameter}; give less, or check the bore"
      ru: "при таком отверстии этот размер выходит за делительный диаметр, {outerPitchDiameter}; задайте меньше или проверьте отверстие"
