origin: own design, a given design resistance that covers the thin members but not the thick chord, which fails; the thin brace has no leg within both limits
component:
  kind: welded-truss
  material: { grade: С345, designResistance: 340 MPa }
  gussetThickness: 14 mm
  sections:
    L125x12: { type: double-angle, area: 57.8 cm2, radiusX: 38.2 mm, radiusY: 57 mm, thickness: 12 mm }
    L75x6: { type: double-angle, area: 17.56 cm2, radiusX: 23 mm, radiusY: 36 mm, thickness: 6 mm }
    L50x4: { type: double-angle, area: 7.78 cm2, radiusX: 15.4 mm, radiusY: 25.9 mm, thickness: 4 mm }
  members:
    bottom: { role: chord, section: L125x12, force: 1800 kN, length: 6 m, effectiveLengthY: 6 m }
    diagonal:
      {
        role: web,
        section: L75x6,
        force: 562 kN,
        length: 4 m,
        heelWeld: { leg: 7 mm, length: 250 mm },
        toeWeld: { leg: 6 mm, length: 130 mm },
      }
    brace:
      {
        role: web,
        section: L50x4,
        force: 60 kN,
        length: 2.5 m,
        heelWeld: { leg: 4.8 mm, length: 80 mm },
        toeWeld: { leg: 4.8 mm, length: 60 mm },
      }
computed:
  force[bottom]: 1.8e+06 N
  length[bottom]: 6000 mm
  designResistance[bottom]: 315 MPa
  slenderness[bottom]: 157.068
  normalStressLimit[bottom]: 299.25 MPa
  stress[bottom]: 311.419 MPa
  slendernessLimit[bottom]: 400
  force[diagonal]: 562000 N
  length[diagonal]: 4000 mm
  designResistance[diagonal]: 340 MPa
  slenderness[diagonal]: 139.13
  normalStressLimit[diagonal]: 323 MPa
  stress[diagonal]: 320.046 MPa
  slendernessLimit[diagonal]: 400
  metalResistance: 180 MPa
  legStress[diagonal]: 117.083 MPa
  legStressLimit[diagonal]: 126 MPa
  minimumLeg[diagonal]: 6 mm
  force[brace]: 60000 N
  length[brace]: 2500 mm
  designResistance[brace]: 340 MPa
  slenderness[brace]: 129.87
  normalStressLimit[brace]: 323 MPa
  stress[brace]: 77.1208 MPa
  slendernessLimit[brace]: 400
  legStress[brace]: 62.5 MPa
  legStressLimit[brace]: 126 MPa
  minimumLeg[brace]: 6 mm
checks:
  node-weld: not-applicable
  node-weld-size: not-applicable
  base-bearing: not-applicable
  strength[bottom]: fail
  stability[bottom]: not-applicable
  slenderness[bottom]: pass
  wall-stability[bottom]: not-applicable
  tube-joint[bottom]: not-applicable
  member-weld[bottom]: not-applicable
  member-weld-size[bottom]: not-applicable
  strength[diagonal]: pass
  stability[diagonal]: not-applicable
  slenderness[diagonal]: pass
  wall-stability[diagonal]: not-applicable
  tube-joint[diagonal]: not-applicable
  member-weld[diagonal]: pass
  member-weld-size[diagonal]: pass
  strength[brace]: pass
  stability[brace]: not-applicable
  slenderness[brace]: pass
  wall-stability[brace]: not-applicable
  tube-joint[brace]: not-applicable
  member-weld[brace]: pass
  member-weld-size[brace]: out-of-range
