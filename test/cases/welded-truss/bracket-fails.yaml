origin: own design, an overhanging bracket with an eccentric joint; its rear support lifts
component:
  kind: welded-truss
  material: { grade: С255 }
  gussetThickness: 8 mm
  sections:
    chord:
      {
        type: double-angle,
        area: 17.56 cm2,
        radiusX: 23 mm,
        radiusY: 33.7 mm,
        thickness: 6 mm,
        sectionModulus: 17.1 cm3,
      }
    web:
      {
        type: double-angle,
        area: 9.6 cm2,
        radiusX: 15.3 mm,
        radiusY: 23.8 mm,
        thickness: 5 mm,
        sectionModulus: 6.26 cm3,
      }
  nodes:
    a: { x: 0 m, y: 0 m, support: pin, base: { area: 200 cm2, bearingResistance: 8.5 MPa } }
    b: { x: 2 m, y: 0 m, support: roller, base: { area: 200 cm2, bearingResistance: 8.5 MPa } }
    c: { x: 5 m, y: 0 m, load: 90 kN, horizontalLoad: 10 kN, weld: { leg: 3 mm, length: 90 mm } }
    d: { x: 2 m, y: 1.5 m }
    e: { x: 3.5 m, y: 0 m, load: 20 kN, eccentricity: 30 mm }
  members:
    ab: { start: a, end: b, role: chord, section: chord, effectiveLengthY: 2 m }
    be: { start: b, end: e, role: chord, section: chord, effectiveLengthY: 3 m }
    ec: { start: e, end: c, role: chord, section: chord, effectiveLengthY: 3 m }
    ad:
      {
        start: a,
        end: d,
        role: web,
        section: web,
        heelWeld: { leg: 5 mm, length: 120 mm },
        toeWeld: { leg: 5.5 mm, length: 80 mm },
      }
    bd:
      {
        start: b,
        end: d,
        role: support,
        section: web,
        heelWeld: { leg: 5 mm, length: 320 mm },
        toeWeld: { leg: 4 mm, length: 120 mm },
      }
    dc: { start: d, end: c, role: web, section: web }
    de:
      {
        start: d,
        end: e,
        role: web,
        section: web,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 5 mm, length: 60 mm },
      }
computed:
  reaction[a]: -150000 N
  basePressure[a]: 0 MPa
  reaction[b]: 260000 N
  basePressure[b]: 13 MPa
  chordForceDifference[c]: 170000 N
  metalResistance: 180 MPa
  legStress[c]: 209.631 MPa
  legStressLimit[c]: 126 MPa
  minimumLeg[c]: 5 mm
  chordForceDifference[e]: 20000 N
  nodeMoment[e]: 600000 N*mm
  force[ab]: -190000 N
  length[ab]: 2000 mm
  designResistance[ab]: 240 MPa
  slenderness[ab]: 86.9565
  normalStressLimit[ab]: 228 MPa
  stress[ab]: 108.2 MPa
  bucklingFactor[ab]: 0.633605
  stabilityLimit[ab]: 228 MPa
  stabilityStress[ab]: 170.77 MPa
  slendernessLimit[ab]: 135.061
  force[be]: -190000 N
  length[be]: 1500 mm
  designResistance[be]: 240 MPa
  bendingMoment[be]: 276362 N*mm
  slenderness[be]: 89.0208
  normalStressLimit[be]: 228 MPa
  stress[be]: 124.362 MPa
  bucklingFactor[be]: 0.618618
  stabilityLimit[be]: 228 MPa
  stabilityStress[be]: 195.797 MPa
  slendernessLimit[be]: 128.474
  force[ec]: -170000 N
  length[ec]: 1500 mm
  designResistance[ec]: 240 MPa
  bendingMoment[ec]: 276362 N*mm
  slenderness[ec]: 89.0208
  normalStressLimit[ec]: 228 MPa
  stress[ec]: 112.972 MPa
  bucklingFactor[ec]: 0.618618
  stabilityLimit[ec]: 228 MPa
  stabilityStress[ec]: 176.762 MPa
  slendernessLimit[ec]: 133.484
  force[ad]: 250000 N
  length[ad]: 2500 mm
  designResistance[ad]: 240 MPa
  slenderness[ad]: 130.719
  normalStressLimit[ad]: 228 MPa
  stress[ad]: 260.417 MPa
  slendernessLimit[ad]: 400
  legStress[ad]: 159.091 MPa
  legStressLimit[ad]: 126 MPa
  minimumLeg[ad]: 5 mm
  force[bd]: -260000 N
  length[bd]: 1500 mm
  designResistance[bd]: 240 MPa
  slenderness[bd]: 98.0392
  normalStressLimit[bd]: 228 MPa
  stress[bd]: 270.833 MPa
  bucklingFactor[bd]: 0.555592
  stabilityLimit[bd]: 228 MPa
  stabilityStress[bd]: 487.468 MPa
  slendernessLimit[bd]: 120
  legStress[bd]: 88.6364 MPa
  legStressLimit[bd]: 126 MPa
  minimumLeg[bd]: 5 mm
  force[dc]: 201246 N
  length[dc]: 3354.1 mm
  designResistance[dc]: 240 MPa
  slenderness[dc]: 175.378
  normalStressLimit[dc]: 228 MPa
  stress[dc]: 209.631 MPa
  slendernessLimit[dc]: 400
  force[de]: 28284.3 N
  length[de]: 2121.32 mm
  designResistance[de]: 240 MPa
  bendingMoment[de]: 47275.7 N*mm
  slenderness[de]: 110.919
  normalStressLimit[de]: 228 MPa
  stress[de]: 37.0148 MPa
  slendernessLimit[de]: 400
  legStress[de]: 39.598 MPa
  legStressLimit[de]: 126 MPa
  minimumLeg[de]: 5 mm
checks:
  base-bearing[a]: out-of-range
  node-weld[a]: not-checked
  base-bearing[b]: fail
  node-weld[b]: not-checked
  node-weld[c]: fail
  node-weld-size[c]: fail
  node-weld[e]: not-checked
  strength[ab]: pass
  stability[ab]: pass
  slenderness[ab]: pass
  wall-stability[ab]: not-applicable
  tube-joint[ab]: not-applicable
  member-weld[ab]: not-applicable
  member-weld-size[ab]: not-applicable
  strength[be]: pass
  stability[be]: pass
  slenderness[be]: pass
  wall-stability[be]: not-applicable
  tube-joint[be]: not-applicable
  member-weld[be]: not-applicable
  member-weld-size[be]: not-applicable
  strength[ec]: pass
  stability[ec]: pass
  slenderness[ec]: pass
  wall-stability[ec]: not-applicable
  tube-joint[ec]: not-applicable
  member-weld[ec]: not-applicable
  member-weld-size[ec]: not-applicable
  strength[ad]: fail
  stability[ad]: not-applicable
  slenderness[ad]: pass
  wall-stability[ad]: not-applicable
  tube-joint[ad]: not-applicable
  member-weld[ad]: fail
  member-weld-size[ad]: fail
  strength[bd]: fail
  stability[bd]: fail
  slenderness[bd]: pass
  wall-stability[bd]: not-applicable
  tube-joint[bd]: not-applicable
  member-weld[bd]: pass
  member-weld-size[bd]: fail
  strength[dc]: pass
  stability[dc]: not-applicable
  slenderness[dc]: pass
  wall-stability[dc]: not-applicable
  tube-joint[dc]: not-applicable
  member-weld[dc]: not-checked
  member-weld-size[dc]: not-applicable
  strength[de]: pass
  stability[de]: not-applicable
  slenderness[de]: pass
  wall-stability[de]: not-applicable
  tube-joint[de]: not-applicable
  member-weld[de]: pass
  member-weld-size[de]: pass
