# The source accepts this drum. By its own clauses it narrowly fails two rules.
# The drawing is lost: the diameters of the ring and the end wall are chosen to give the printed ratios 0.8 and 0.4.
origin: РТМ 24.090.21-76, appendix, example 2
component:
  kind: rope-drum
  dutyGroup: 5
  material: { grade: 15ХСНД }
  fullStrengthWelds: true
  rope: { diameter: 24 mm, metalArea: 215 mm2, tension: 6500 kgf, ends: 2, modulus: 10000 kgf/mm2 }
  shell: { diameter: 1000 mm, length: 3000 mm, thickness: 13 mm, pitch: 27 mm }
  endWall: { thickness: 12 mm, hubDiameter: 380 mm, outerDiameter: 950 mm }
  rings: { count: 1, thickness: 12 mm, innerDiameter: 760 mm, outerDiameter: 950 mm, shellThickness: 25 mm }
printed:
  allowableStress: [17.5 kgf/mm2, 0.1%]
  approximateThickness: [13.1 mm, 0.5%]
  sizingReliefFactor: [0.88, 0.5%]
  basicThickness: [13.0 mm, 0.5%]
  nominalStress: [18.5 kgf/mm2, 0.3%]
  bucklingSpan: [1500 mm, 0.1%]
  criticalStressCap: [28 kgf/mm2, 0.1%]
  ringStressFactor: [1.07, 0.1%]
  ringReliefFactor: [0.94, 0.5%]
  endWallStiffness: [0.08, 4.5%] # printed to one digit
  radialMomentFactor: [0.14, 1%]
  axialMomentFactor: [1.13, 1%]
  shearFactor: [0.42, 1%]
  endWallLoadFactor: [0.22, 1%]
  endWallRadialStress: [14.6 kgf/mm2, 0.5%]
  endWallHubStress: [10.4 kgf/mm2, 2%]
computed:
  allowableStress: 171.616 MPa
  drumModulus: 205940 MPa
  ropeModulus: 98066.5 MPa
  axialLoad: 12748.6 N
  bendingParameter: 0.072
  allowableReduction: 3.6 %
  approximateThickness: 13.0688 mm
  sizingReliefFactor: 0.8804
  basicThickness: 12.9591 mm
  requiredThickness: 13.4431 mm
  reliefFactor: 0.879877
  nominalStress: 181.605 MPa
  lengthRatio: 3
  wallRatio: 76.9231
  bucklingSpan: 1500 mm
  elasticCriticalStress: 264.769 MPa
  criticalStressCap: 274.586 MPa
  criticalStress: 264.769 MPa
  bucklingMargin: 1.65698
  requiredBucklingMargin: 1.7
  requiredRingThickness: 4.19237 mm
  ringRatio: 0.8
  ringStiffness: 0.860944
  ringReliefFactor: 0.939938
  ringStressFactor: 1.07
  shellRingStress: 94.9759 MPa
  ringBucklingFactor: 3
  ringBucklingMargin: 24.2475
  hubRatio: 0.4
  c1: 1.23
  c2: 0.84
  c3: 1.42
  c4: 2.13
  endWallStiffness: 0.083142
  radialMomentFactor: 0.139703
  axialMomentFactor: 1.13559
  shearFactor: 0.419936
  shellEndStress: 98.8207 MPa
  endWallLoadFactor: 0.219058
  endWallRadialStress: 143.633 MPa
  endWallHoopStress: 179.968 MPa
  endWallRimStress: 164.832 MPa
  endWallHubStress: 100.279 MPa
  weldRadialMoment: 714.609 N
  weldAxialMoment: 2412.86 N
  weldRadialShear: 159.86 N/mm
checks:
  material-duty: pass
  shell-thickness: fail
  shell-buckling: fail
  shell-ring-stress: pass
  shell-end-stress: not-applicable
  ring-thickness: pass
  ring-buckling: pass
  end-wall-rim-stress: pass
  end-wall-hub-stress: pass
  weld-strength: pass
