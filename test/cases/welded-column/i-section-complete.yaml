origin: own design, a platform column with base, cap and seat; passes every rule
component:
  kind: welded-column
  material: { grade: С255 }
  force: 2000 kN
  length: 7.5 m
  ends: fixed-pinned
  section: { type: i-section, flangeWidth: 340 mm, flangeThickness: 14 mm, webHeight: 320 mm, webThickness: 8 mm }
  base:
    width: 500 mm
    length: 540 mm
    thickness: 32 mm
    bearingResistance: 9 MPa
    panels:
      overhang: { support: cantilever, depth: 68 mm }
      end: { support: three-sides, span: 340 mm, depth: 96 mm }
      inner: { support: four-sides, span: 320 mm, depth: 166 mm }
    traverse: { height: 450 mm, thickness: 12 mm, weld: { leg: 10 mm } }
  cap:
    {
      force: 1600 kN,
      ribThickness: 20 mm,
      ribHeight: 420 mm,
      bearingWidth: 260 mm,
      weld: { leg: 9 mm },
      webThickness: 16 mm,
    }
  seats:
    side-beam: { reaction: 400 kN, weld: { leg: 10 mm, length: 250 mm } }
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  area: 12080 mm2
  inertiaX: 2.87504e+08 mm4
  inertiaY: 9.1723e+07 mm4
  effectiveLengthX: 5250 mm
  effectiveLengthY: 5250 mm
  slendernessX: 34.0307
  slendernessY: 60.2495
  slenderness: 60.2495
  conditionalSlenderness: 2.05649
  bucklingFactor: 0.803716
  stress: 165.563 MPa
  stabilityStress: 205.997 MPa
  slendernessLimit: 128.501
  webRatio: 40
  webRatioLimit: 56.2441
  flangeRatio: 11.8571
  flangeRatioLimit: 16.572
  basePressure: 7.40741 MPa
  requiredBaseArea: 222222 mm2
  panelMoment[overhang]: 17125.9 N
  requiredPlateThickness[overhang]: 21.1368 mm
  panelMoment[end]: 34133.3 N
  requiredPlateThickness[end]: 29.8402 mm
  panelMoment[inner]: 20116.7 N
  requiredPlateThickness[inner]: 22.9082 mm
  metalResistance: 180 MPa
  minimumLeg[traverse]: 6 mm
  legStressLimit[traverse]: 126 MPa
  legStress[traverse]: 113.636 MPa
  capBearingStress: 307.692 MPa
  capShearStress: 95.2381 MPa
  capWebStress: 119.048 MPa
  minimumLeg[cap]: 7 mm
  legStressLimit[cap]: 126 MPa
  legStress[cap]: 108.401 MPa
  minimumLeg[side-beam]: 6 mm
  legStressLimit[side-beam]: 126 MPa
  legStress[side-beam]: 108.333 MPa
checks:
  strength: pass
  stability: pass
  stability-in-plane: not-applicable
  stability-out-of-plane: not-applicable
  slenderness: pass
  web-stability: pass
  flange-stability: pass
  stiffener-spacing: not-applicable
  branch-slenderness: not-applicable
  branch-stability: not-applicable
  batten-strength: not-applicable
  batten-weld: not-applicable
  batten-size: not-applicable
  batten-shear: not-applicable
  lacing-stability: not-applicable
  lacing-slenderness: not-applicable
  base-bearing: pass
  base-plate-thickness: pass
  traverse-weld: pass
  traverse-thickness: pass
  cap-bearing: pass
  cap-shear: pass
  cap-weld: pass
  cap-web-shear: pass
  cap-end-weld: not-applicable
  base-plate-bending[overhang]: pass
  base-plate-bending[end]: pass
  base-plate-bending[inner]: pass
  weld-size[traverse]: pass
  weld-size[cap]: pass
  weld-size[side-beam]: pass
  seat-weld[side-beam]: pass
