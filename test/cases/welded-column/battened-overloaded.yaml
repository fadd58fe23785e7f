origin: own design, two channels No. 24 with narrow, widely spaced battens
component:
  kind: welded-column
  material: { grade: С245 }
  force: 1100 kN
  shear: 30 kN
  length: 6.2 m
  ends: fixed-free
  section:
    {
      type: two-branch,
      thickness: 10 mm,
      branchArea: 30.6 cm2,
      branchInertia: 208 cm4,
      branchInertiaX: 2900 cm4,
      axisDistance: 260 mm,
    }
  battens: { pitch: 1300 mm, width: 120 mm, thickness: 8 mm, weld: { leg: 6 mm } }
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  area: 6120 mm2
  inertiaX: 5.8e+07 mm4
  inertiaY: 1.07588e+08 mm4
  effectiveLengthX: 12400 mm
  effectiveLengthY: 12400 mm
  slendernessX: 127.375
  slendernessY: 93.5224
  branchSlenderness: 45.2596
  battenStiffnessRatio: 2.76923
  reducedSlenderness: 105.037
  slenderness: 127.375
  conditionalSlenderness: 4.34766
  bucklingFactor: 0.378182
  stress: 179.739 MPa
  stabilityStress: 475.271 MPa
  slendernessLimit: 120
  notionalShear: 22720.4 N
  designShear: 30000 N
  branchSlendernessLimit: 40
  branchForce: 550000 N
  branchStress: 475.271 MPa
  battenForce: 75000 N
  battenMoment: 9.75e+06 N*mm
  battenStress: 507.812 MPa
  metalResistance: 180 MPa
  minimumLeg[battens]: 5 mm
  legStressLimit[battens]: 126 MPa
  legStress[battens]: 813.758 MPa
checks:
  strength: pass
  stability: fail
  stability-in-plane: not-applicable
  stability-out-of-plane: not-applicable
  slenderness: fail
  web-stability: not-applicable
  flange-stability: not-applicable
  stiffener-spacing: not-applicable
  branch-slenderness: fail
  branch-stability: fail
  batten-strength: fail
  batten-weld: fail
  batten-size: fail
  batten-shear: fail
  lacing-stability: not-applicable
  lacing-slenderness: not-applicable
  base-bearing: not-applicable
  base-plate-thickness: not-applicable
  traverse-weld: not-applicable
  traverse-thickness: not-applicable
  cap-bearing: not-applicable
  cap-shear: not-applicable
  cap-weld: not-applicable
  cap-web-shear: not-applicable
  cap-end-weld: not-applicable
  weld-size[battens]: pass
  base-plate-bending: not-applicable
  seat-weld: not-applicable
