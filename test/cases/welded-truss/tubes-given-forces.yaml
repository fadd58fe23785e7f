origin: own design, the governing members of a tubular roof truss, with forces from another analysis
component:
  kind: welded-truss
  material: { grade: С345 }
  sections:
    top:
      {
        type: rectangular-tube,
        area: 26.36 cm2,
        radiusX: 54.8 mm,
        radiusY: 54.8 mm,
        thickness: 5 mm,
        width: 140 mm,
        sectionModulus: 113 cm3,
      }
    thin:
      { type: rectangular-tube, area: 30.95 cm2, radiusX: 79.7 mm, radiusY: 79.7 mm, thickness: 4 mm, width: 200 mm }
    brace:
      { type: rectangular-tube, area: 11.75 cm2, radiusX: 30.7 mm, radiusY: 30.7 mm, thickness: 4 mm, width: 80 mm }
    pipe: { type: round-tube, area: 5.09 cm2, radiusX: 19.1 mm, thickness: 3 mm, width: 57 mm }
  members:
    top-mid: { role: chord, section: top, force: -480 kN, length: 3 m, effectiveLengthY: 3 m, bendingMoment: 4 kN*m }
    top-end: { role: chord, section: thin, force: -300 kN, length: 3 m, effectiveLengthY: 6 m, bendingMoment: 3 kN*m }
    bottom: { role: chord, section: brace, force: 350 kN, length: 3 m, effectiveLengthY: 13 m }
    first:
      {
        role: support,
        section: brace,
        force: 190 kN,
        length: 2.5 m,
        jointCapacity: 170 kN,
        weld: { leg: 4 mm, length: 350 mm },
      }
    second: { role: web, section: pipe, force: -60 kN, length: 3.1 m, weld: { leg: 4 mm, length: 200 mm } }
    third: { role: web, section: pipe, force: 40 kN, length: 2.5 m, jointCapacity: 70 kN }
computed:
  force[top-mid]: -480000 N
  length[top-mid]: 3000 mm
  designResistance[top-mid]: 335 MPa
  bendingMoment[top-mid]: 4e+06 N*mm
  slenderness[top-mid]: 54.7445
  normalStressLimit[top-mid]: 318.25 MPa
  stress[top-mid]: 217.492 MPa
  bucklingFactor[top-mid]: 0.790047
  stabilityLimit[top-mid]: 318.25 MPa
  stabilityStress[top-mid]: 278.871 MPa
  wallRatio[top-mid]: 24
  wallRatioLimit[top-mid]: 35.7466
  slendernessLimit[top-mid]: 127.424
  force[top-end]: -300000 N
  length[top-end]: 3000 mm
  designResistance[top-end]: 335 MPa
  bendingMoment[top-end]: 3e+06 N*mm
  slenderness[top-end]: 75.2823
  normalStressLimit[top-end]: 318.25 MPa
  bucklingFactor[top-end]: 0.627903
  stabilityLimit[top-end]: 318.25 MPa
  wallRatio[top-end]: 46
  wallRatioLimit[top-end]: 39.6763
  slendernessLimit[top-end]: 120
  force[bottom]: 350000 N
  length[bottom]: 3000 mm
  designResistance[bottom]: 335 MPa
  slenderness[bottom]: 423.453
  normalStressLimit[bottom]: 284.75 MPa
  stress[bottom]: 297.872 MPa
  slendernessLimit[bottom]: 400
  force[first]: 190000 N
  length[first]: 2500 mm
  designResistance[first]: 335 MPa
  slenderness[first]: 81.4332
  normalStressLimit[first]: 284.75 MPa
  stress[first]: 161.702 MPa
  slendernessLimit[first]: 400
  metalResistance: 180 MPa
  legStress[first]: 135.714 MPa
  legStressLimit[first]: 126 MPa
  minimumLeg[first]: 4 mm
  force[second]: -60000 N
  length[second]: 3100 mm
  designResistance[second]: 335 MPa
  slenderness[second]: 162.304
  normalStressLimit[second]: 318.25 MPa
  stress[second]: 117.878 MPa
  bucklingFactor[second]: 0.174335
  stabilityLimit[second]: 318.25 MPa
  stabilityStress[second]: 676.159 MPa
  wallRatio[second]: 9
  wallRatioLimit[second]: 38.9324
  slendernessLimit[second]: 150
  legStress[second]: 75 MPa
  legStressLimit[second]: 126 MPa
  minimumLeg[second]: 3 mm
  force[third]: 40000 N
  length[third]: 2500 mm
  designResistance[third]: 335 MPa
  slenderness[third]: 130.89
  normalStressLimit[third]: 318.25 MPa
  stress[third]: 78.5855 MPa
  slendernessLimit[third]: 400
checks:
  node-weld: not-applicable
  node-weld-size: not-applicable
  base-bearing: not-applicable
  strength[top-mid]: pass
  stability[top-mid]: pass
  slenderness[top-mid]: pass
  wall-stability[top-mid]: pass
  tube-joint[top-mid]: not-applicable
  member-weld[top-mid]: not-applicable
  member-weld-size[top-mid]: not-applicable
  strength[top-end]: not-checked
  stability[top-end]: not-checked
  slenderness[top-end]: pass
  wall-stability[top-end]: fail
  tube-joint[top-end]: not-applicable
  member-weld[top-end]: not-applicable
  member-weld-size[top-end]: not-applicable
  strength[bottom]: fail
  stability[bottom]: not-applicable
  slenderness[bottom]: fail
  wall-stability[bottom]: not-applicable
  tube-joint[bottom]: not-applicable
  member-weld[bottom]: not-applicable
  member-weld-size[bottom]: not-applicable
  strength[first]: pass
  stability[first]: not-applicable
  slenderness[first]: pass
  wall-stability[first]: not-applicable
  tube-joint[first]: fail
  member-weld[first]: fail
  member-weld-size[first]: pass
  strength[second]: pass
  stability[second]: fail
  slenderness[second]: fail
  wall-stability[second]: pass
  tube-joint[second]: not-checked
  member-weld[second]: pass
  member-weld-size[second]: fail
  strength[third]: pass
  stability[third]: not-applicable
  slenderness[third]: pass
  wall-stability[third]: not-applicable
  tube-joint[third]: pass
  member-weld[third]: not-checked
  member-weld-size[third]: not-applicable
