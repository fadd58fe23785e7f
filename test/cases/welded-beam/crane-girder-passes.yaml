origin: own design, a runway girder with a larger top flange under two wheels; passes every rule
component:
  kind: welded-beam
  material: { grade: С255 }
  welding: { process: automatic, electrode: Э46 }
  span: 12 m
  distributedLoad: 3 kN/m
  serviceDistributedLoad: 2.8 kN/m
  pointLoad: { force: 280 kN, serviceForce: 230 kN, moving: true, wheelBase: 4.4 m, localFactor: 1.1 }
  lateralMoment: 25 kN*m
  effectiveLengthY: 3 m
  rail: { inertia: 1082 cm4 }
  section:
    {
      type: i-section,
      flangeWidth: 400 mm,
      flangeThickness: 18 mm,
      bottomFlangeWidth: 300 mm,
      bottomFlangeThickness: 16 mm,
      webHeight: 1100 mm,
      webThickness: 10 mm,
    }
  flangeWelds: { leg: 7 mm, fullPenetration: true }
  stiffeners: { spacing: 1.2 m, width: 90 mm, thickness: 8 mm }
  supportRib: { type: pair, width: 280 mm, thickness: 14 mm, weld: { leg: 6 mm }, bearingWidth: 190 mm }
  fatigue: { group: 4, cycles: 2000000 }
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  shearStressLimit: 139.2 MPa
  area: 23000 mm2
  inertiaX: 4.77506e+09 mm4
  sectionModulusTop: 9.37276e+06 mm3
  sectionModulusBottom: 7.64573e+06 mm3
  sectionModulusY: 480000 mm3
  staticMoment: 4.81099e+06 mm3
  bendingMoment: 1.17447e+09 N*mm
  reaction: 475333 N
  deflection: 14.6235 mm
  deflectionLimit: 20 mm
  requiredSectionModulus: 4.89361e+06 mm3
  requiredHeight: 1444.5 mm
  optimalHeight: 856.762 mm
  requiredWebThickness: 4.65648 mm
  bendingStress: 177.39 MPa
  shearStress: 47.891 MPa
  localLength: 335.637 mm
  localStress: 91.7657 MPa
  equivalentStress[support]: 118.418 MPa
  equivalentStress[quarter]: 136.524 MPa
  equivalentStress[midspan]: 152.258 MPa
  parentFatigueStress: 126.971 MPa
  fatigueResistance: 75 MPa
  cycleFactor: 1.2
  asymmetryFactor: 1.74203
  enduranceLimit: 130.653 MPa
  parentFatigueLimit: 156.783 MPa
  penetration: 1.1
  fusionPenetration: 1.15
  metalResistance: 200 MPa
  weldMetalLimit: 200 MPa
  fusionLimit: 166.5 MPa
  shearFlow: 358.693 N/mm
  weldMetalStress: 23.2917 MPa
  fusionStress: 22.279 MPa
  minimumLeg: 6 mm
  beamFactor: 1
  stabilityStress: 177.39 MPa
  flangeRatio: 10.8333
  flangeRatioLimit: 14.6487
  webSlenderness: 3.75461
  exemptWebSlenderness: 2.5
  stiffenerSpacingLimit: 2200 mm
  requiredStiffenerWidth: 76.6667 mm
  requiredStiffenerThickness: 6.14391 mm
  flangeRestraint: 1.69658
  criticalStress: 557.627 MPa
  criticalShearStress: 166.657 MPa
  webSlendernessLimit: 8.4
  webUtilization: 0.495943
  ribBearingStress: 178.697 MPa
  ribBearingLimit: 360 MPa
  ribStabilityStress: 83.9935 MPa
  requiredRibThickness: 9.21586 mm
  ribMinimumLeg: 6 mm
  ribLegStress: 55.4777 MPa
  ribLegStressLimit: 140 MPa
checks:
  bending: pass
  shear: pass
  local-stress: pass
  equivalent-stress: pass
  deflection: pass
  fatigue-parent: pass
  overall-stability: pass
  box-proportions: not-applicable
  flange-stability: pass
  web-stability: pass
  stiffeners-required: pass
  stiffener-spacing: pass
  stiffener-size: pass
  flange-weld-metal: pass
  flange-weld-fusion: pass
  flange-weld-size: pass
  flange-weld-sides: pass
  flange-weld-penetration: pass
  rail-bending: not-applicable
  rib-bearing: pass
  rib-stability: pass
  rib-size: pass
  rib-weld: pass
  bearing-plate: not-applicable
  flange-width: pass
  plate-thickness: pass
  flange-share: pass
  splice-strength: not-applicable
  splice-position: not-applicable
