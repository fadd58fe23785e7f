origin: own design, two laced channels No. 40 under a moment; no eccentric factor given, and the base lifts
component:
  kind: welded-column
  material: { grade: С245 }
  force: 1200 kN
  bendingMoment: 380 kN*m
  shear: 95 kN
  effectiveLengthX: 7 m
  effectiveLengthY: 18 m
  section:
    {
      type: two-branch,
      thickness: 13.5 mm,
      branchArea: 61.5 cm2,
      branchInertia: 642 cm4,
      branchInertiaX: 15220 cm4,
      axisDistance: 1000 mm,
    }
  lacing: { angle: 45 deg, area: 4.29 cm2, minRadius: 8.8 mm, panelLength: 1000 mm }
  base: { width: 600 mm, length: 1400 mm, thickness: 30 mm, bearingResistance: 9 MPa }
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  area: 12300 mm2
  inertiaX: 3.044e+08 mm4
  inertiaY: 3.08784e+09 mm4
  effectiveLengthX: 7000 mm
  effectiveLengthY: 18000 mm
  slendernessX: 44.4967
  slendernessY: 35.9251
  branchSlenderness: 30.9507
  lacingFactor: 28.2843
  reducedSlenderness: 41.1835
  slenderness: 44.4967
  conditionalSlenderness: 1.5188
  bucklingFactor: 0.875421
  stress: 159.35 MPa
  stabilityStress: 111.445 MPa
  relativeEccentricity: 0.671455
  inPlaneConditionalSlenderness: 1.40571
  slendernessLimit: 150
  notionalShear: 14202.3 N
  designShear: 95000 N
  branchSlendernessLimit: 80
  branchForce: 980000 N
  branchStress: 182.026 MPa
  lacingSlenderness: 160.706
  lacingForce: 67175.1 N
  lacingStress: 645.912 MPa
  basePressure: 3.36735 MPa
  requiredBaseArea: 133333 mm2
checks:
  strength: pass
  stability: pass
  stability-in-plane: not-checked
  stability-out-of-plane: not-applicable
  slenderness: pass
  web-stability: not-applicable
  flange-stability: not-applicable
  stiffener-spacing: not-applicable
  branch-slenderness: pass
  branch-stability: pass
  batten-strength: not-applicable
  batten-weld: not-applicable
  batten-size: not-applicable
  batten-shear: not-applicable
  lacing-stability: fail
  lacing-slenderness: fail
  base-bearing: out-of-range
  base-plate-thickness: pass
  traverse-weld: not-applicable
  traverse-thickness: not-applicable
  cap-bearing: not-applicable
  cap-shear: not-applicable
  cap-weld: not-applicable
  cap-web-shear: not-applicable
  cap-end-weld: not-applicable
  base-plate-bending: not-checked
  seat-weld: not-applicable
  weld-size: not-applicable
