origin: own design, a narrow thin box whose webs need longitudinal stiffeners
component:
  kind: welded-beam
  material: { grade: С345 }
  span: 24 m
  distributedLoad: 10 kN/m
  pointLoad: { force: 120 kN, moving: true, wheelBase: 2.5 m }
  rail:
    { position: between-webs, sectionModulus: 60 cm3, supportSpacing: 800 mm, stressLimit: 200 MPa, continuous: true }
  section:
    {
      type: box,
      flangeWidth: 400 mm,
      flangeThickness: 8 mm,
      webHeight: 1400 mm,
      webThickness: 4 mm,
      webSpacing: 350 mm,
    }
  flangeWelds: { leg: 4 mm }
  stiffeners: { spacing: 3 m }
computed:
  designResistance: 335 MPa
  normalStressLimit: 335 MPa
  shearStressLimit: 194.3 MPa
  area: 17600 mm2
  inertiaX: 5.00131e+09 mm4
  sectionModulusTop: 7.064e+06 mm3
  sectionModulusBottom: 7.064e+06 mm3
  sectionModulusY: 2.14174e+06 mm3
  staticMoment: 4.2128e+06 mm3
  bendingMoment: 2.01391e+09 N*mm
  reaction: 347500 N
  deflection: 107.966 mm
  deflectionLimit: 40 mm
  requiredSectionModulus: 6.01166e+06 mm3
  requiredHeight: 4878.64 mm
  optimalHeight: 1061.69 mm
  requiredWebThickness: 0.95811 mm
  bendingStress: 285.094 MPa
  shearStress: 36.5891 MPa
  equivalentStress[support]: 53.74 MPa
  equivalentStress[quarter]: 219.087 MPa
  equivalentStress[midspan]: 285.094 MPa
  railStress: 266.667 MPa
  penetration: 0.7
  fusionPenetration: 1
  metalResistance: 180 MPa
  weldMetalLimit: 180 MPa
  fusionLimit: 220.5 MPa
  shearFlow: 78.2643 N/mm
  weldMetalStress: 27.9515 MPa
  fusionStress: 19.5661 MPa
  minimumLeg: 5 mm
  flangeRatio: 2.875
  flangeRatioLimit: 12.3988
  boxFlangeRatio: 43.25
  boxFlangeRatioLimit: 40.3209
  webSlenderness: 14.1142
  exemptWebSlenderness: 3.2
  stiffenerSpacingLimit: 2800 mm
  flangeRestraint: 0.914286
  criticalStress: 51.8904 MPa
  criticalShearStress: 11.7088 MPa
  webSlendernessLimit: 6.54512
  webUtilization: 5.50387
checks:
  bending: pass
  shear: pass
  local-stress: not-applicable
  equivalent-stress: pass
  deflection: fail
  fatigue-parent: not-checked
  overall-stability: not-applicable
  box-proportions: fail
  flange-stability: fail
  web-stability: out-of-range
  stiffeners-required: pass
  stiffener-spacing: fail
  stiffener-size: not-applicable
  flange-weld-metal: pass
  flange-weld-fusion: pass
  flange-weld-size: out-of-range
  flange-weld-sides: not-applicable
  flange-weld-penetration: not-applicable
  rail-bending: fail
  rib-bearing: not-applicable
  rib-stability: not-applicable
  rib-size: not-applicable
  rib-weld: not-applicable
  bearing-plate: not-applicable
  flange-width: not-applicable
  plate-thickness: fail
  flange-share: pass
  splice-strength: not-applicable
  splice-position: not-applicable
