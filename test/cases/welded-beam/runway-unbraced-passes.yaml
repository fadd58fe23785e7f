origin: own design, a 6 m runway with no bracing, kept stable by a wide top flange; passes every rule
component:
  kind: welded-beam
  material: { grade: С255 }
  welding: { process: automatic }
  span: 6 m
  distributedLoad: 1.5 kN/m
  pointLoad: { force: 150 kN, serviceForce: 120 kN, moving: true, wheelBase: 3.5 m, localFactor: 1.1 }
  lateralMoment: 9 kN*m
  rail: { inertia: 650 cm4 }
  section:
    {
      type: i-section,
      flangeWidth: 280 mm,
      flangeThickness: 14 mm,
      bottomFlangeWidth: 180 mm,
      bottomFlangeThickness: 10 mm,
      webHeight: 560 mm,
      webThickness: 8 mm,
    }
  flangeWelds: { leg: 6 mm, fullPenetration: true }
  stiffeners: { spacing: 1 m, width: 70 mm, thickness: 6 mm }
  supportRib: { type: end-plate, width: 180 mm, thickness: 10 mm, weld: { leg: 6 mm } }
  splices:
    shop: { position: 1.5 m }
  fatigue: { group: 4, cycles: 2000000 }
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  shearStressLimit: 139.2 MPa
  area: 10200 mm2
  inertiaX: 5.49523e+08 mm4
  sectionModulusTop: 2.34843e+06 mm3
  sectionModulusBottom: 1.57005e+06 mm3
  sectionModulusY: 182933 mm3
  staticMoment: 1.08342e+06 mm3
  bendingMoment: 2.32531e+08 N*mm
  reaction: 217000 N
  deflection: 5.84134 mm
  deflectionLimit: 10 mm
  requiredSectionModulus: 968880 mm3
  requiredHeight: 704.102 mm
  optimalHeight: 426.222 mm
  requiredWebThickness: 4.17565 mm
  bendingStress: 148.214 MPa
  shearStress: 53.4786 MPa
  localLength: 215.385 mm
  localStress: 95.7589 MPa
  equivalentStress[support]: 127.312 MPa
  equivalentStress[quarter]: 141.469 MPa
  equivalentStress[midspan]: 146.766 MPa
  buttTensionLimit: 204 MPa
  spliceStress[shop]: 134.59 MPa
  parentFatigueStress: 119.343 MPa
  fatigueResistance: 75 MPa
  cycleFactor: 1.2
  asymmetryFactor: 1.71825
  enduranceLimit: 128.869 MPa
  parentFatigueLimit: 154.642 MPa
  penetration: 1.1
  fusionPenetration: 1.15
  metalResistance: 180 MPa
  weldMetalLimit: 180 MPa
  fusionLimit: 166.5 MPa
  shearFlow: 351.381 N/mm
  weldMetalStress: 26.6198 MPa
  fusionStress: 25.4624 MPa
  minimumLeg: 5 mm
  beamFactor: 0.831029
  stabilityStress: 168.347 MPa
  flangeRatio: 9.71429
  flangeRatioLimit: 14.6487
  webSlenderness: 2.3893
  exemptWebSlenderness: 2.5
  stiffenerSpacingLimit: 1400 mm
  requiredStiffenerWidth: 58.6667 mm
  requiredStiffenerThickness: 4.77859 mm
  ribBearingStress: 120.556 MPa
  ribBearingLimit: 360 MPa
  ribStabilityStress: 73.4919 MPa
  requiredRibThickness: 5.87084 mm
  ribMinimumLeg: 5 mm
  ribLegStress: 50.6536 MPa
  ribLegStressLimit: 126 MPa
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
  web-stability: not-applicable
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
  splice-strength[shop]: pass
  splice-position[shop]: pass
