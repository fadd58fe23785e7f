origin: own design, a crane bridge's box girder with a central rail, by allowable stresses; passes every rule
component:
  kind: welded-beam
  method: allowable-stress
  material: { grade: 09Г2С }
  welding: { process: automatic }
  span: 19.5 m
  distributedLoad: 4.5 kN/m
  pointLoad: { force: 75 kN, moving: true, wheelBase: 2 m }
  lateralMoment: 50 kN*m
  torque: 20 kN*m
  deflectionRatio: 500
  rail: { position: between-webs, sectionModulus: 180 cm3, supportSpacing: 1000 mm, stressLimit: 200 MPa }
  section:
    {
      type: box,
      flangeWidth: 450 mm,
      flangeThickness: 12 mm,
      webHeight: 1050 mm,
      webThickness: 6 mm,
      webSpacing: 400 mm,
    }
  flangeWelds: { leg: 6 mm }
  stiffeners: { spacing: 2 m }
  fatigue: { group: 4, cycles: 1500000 }
computed:
  allowableStress: 203.125 MPa
  normalStressLimit: 203.125 MPa
  shearStressLimit: 117.812 MPa
  area: 23400 mm2
  inertiaX: 4.20293e+09 mm4
  sectionModulusTop: 7.82669e+06 mm3
  sectionModulusBottom: 7.82669e+06 mm3
  sectionModulusY: 3.05017e+06 mm3
  staticMoment: 4.52115e+06 mm3
  bendingMoment: 8.72064e+08 N*mm
  reaction: 186183 N
  deflection: 36.1403 mm
  deflectionLimit: 39 mm
  requiredSectionModulus: 4.29324e+06 mm3
  requiredHeight: 2002.9 mm
  optimalHeight: 732.567 mm
  requiredWebThickness: 1.12881 mm
  bendingStress: 127.814 MPa
  shearStress: 20.6133 MPa
  equivalentStress[support]: 32.389 MPa
  equivalentStress[quarter]: 98.4561 MPa
  equivalentStress[midspan]: 127.859 MPa
  railStress: 83.3333 MPa
  parentFatigueStress: 111.422 MPa
  fatigueResistance: 75 MPa
  cycleFactor: 1.3975
  asymmetryFactor: 2.09483
  enduranceLimit: 157.112 MPa
  parentFatigueLimit: 203.125 MPa
  penetration: 1.1
  fusionPenetration: 1.15
  metalResistance: 180 MPa
  weldMetalLimit: 132.031 MPa
  shearFlow: 87.0509 N/mm
  weldMetalStress: 13.1895 MPa
  minimumLeg: 5 mm
  flangeRatio: 1.83333
  flangeRatioLimit: 12.5882
  boxFlangeRatio: 32.8333
  boxFlangeRatioLimit: 47.6075
  webSlenderness: 6.95098
  exemptWebSlenderness: 3.2
  stiffenerSpacingLimit: 2100 mm
  flangeRestraint: 1.37143
  criticalStress: 216.383 MPa
  criticalShearStress: 48.6019 MPa
  webSlendernessLimit: 7.69041
  webUtilization: 0.970106
checks:
  bending: pass
  shear: pass
  local-stress: not-applicable
  equivalent-stress: pass
  deflection: pass
  fatigue-parent: pass
  overall-stability: not-applicable
  box-proportions: pass
  flange-stability: pass
  web-stability: pass
  stiffeners-required: pass
  stiffener-spacing: pass
  stiffener-size: not-applicable
  flange-weld-metal: pass
  flange-weld-fusion: not-applicable
  flange-weld-size: pass
  flange-weld-sides: not-applicable
  flange-weld-penetration: not-applicable
  rail-bending: pass
  rib-bearing: not-applicable
  rib-stability: not-applicable
  rib-size: not-applicable
  rib-weld: not-applicable
  bearing-plate: not-applicable
  flange-width: not-applicable
  plate-thickness: pass
  flange-share: pass
  splice-strength: not-applicable
  splice-position: not-applicable
