origin: own design, two battened channels No. 33; passes every rule
component:
  kind: welded-column
  material: { grade: С245 }
  force: 1700 kN
  length: 7 m
  ends: pinned-pinned
  section:
    {
      type: two-branch,
      thickness: 11.7 mm,
      branchArea: 46.5 cm2,
      branchInertia: 410 cm4,
      branchInertiaX: 7980 cm4,
      axisDistance: 330 mm,
    }
  battens: { pitch: 1150 mm, width: 220 mm, thickness: 10 mm, weld: { leg: 8 mm } }
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  area: 9300 mm2
  inertiaX: 1.596e+08 mm4
  inertiaY: 2.61392e+08 mm4
  effectiveLengthX: 7000 mm
  effectiveLengthY: 7000 mm
  slendernessX: 53.4347
  slendernessY: 41.7535
  branchSlenderness: 31.3197
  battenStiffnessRatio: 7.54201
  reducedSlenderness: 52.1946
  slenderness: 53.4347
  conditionalSlenderness: 1.82388
  bucklingFactor: 0.836059
  stress: 182.796 MPa
  stabilityStress: 218.64 MPa
  slendernessLimit: 125.34
  notionalShear: 21251.5 N
  designShear: 21251.5 N
  branchSlendernessLimit: 40
  branchForce: 850000 N
  branchStress: 218.64 MPa
  battenForce: 37029.2 N
  battenMoment: 6.10982e+06 N*mm
  battenStress: 75.7415 MPa
  metalResistance: 180 MPa
  minimumLeg[battens]: 6 mm
  legStressLimit[battens]: 126 MPa
  legStress[battens]: 106.22 MPa
checks:
  strength: pass
  stability: pass
  stability-in-plane: not-applicable
  stability-out-of-plane: not-applicable
  slenderness: pass
  web-stability: not-applicable
  flange-stability: not-applicable
  stiffener-spacing: not-applicable
  branch-slenderness: pass
  branch-stability: pass
  batten-strength: pass
  batten-weld: pass
  batten-size: pass
  batten-shear: pass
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
