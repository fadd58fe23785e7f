# The drawing is lost: the end wall's diameters are chosen to give the printed ratio 0.4.
origin: РТМ 24.090.21-76, appendix, example 1, before the ring is added
component:
  kind: rope-drum
  dutyGroup: 5
  material: { grade: СЧ24-44 }
  rope: { diameter: 24 mm, metalArea: 215 mm2, tension: 6500 kgf, ends: 2, core: fibre }
  shell: { diameter: 1000 mm, length: 3000 mm, thickness: 20 mm, pitch: 27 mm }
  endWall: { thickness: 15 mm, hubDiameter: 376 mm, outerDiameter: 940 mm }
printed:
  allowableStress: [11.5 kgf/mm2, 0.1%]
  axialLoad: [1300 kgf, 0.1%]
  approximateThickness: [20 mm, 1%]
  sizingReliefFactor: [0.85, 1.2%]
  basicThickness: [19.1 mm, 1%]
  nominalStress: [12.0 kgf/mm2, 0.5%]
  elasticCriticalStress: [12.2 kgf/mm2, 1%]
  criticalStressCap: [26.4 kgf/mm2, 0.1%]
  bucklingMargin: [1.20, 1.2%]
  c1: [1.23, 0.1%]
  c2: [0.84, 0.1%]
  c3: [1.42, 0.1%]
  c4: [2.13, 0.1%]
  endWallStiffness: [0.06, 8.5%] # printed to one digit
  radialMomentFactor: [0.095, 1%]
  axialMomentFactor: [1.16, 1%]
  shearFactor: [0.41, 1%]
  endWallRadialStress: [10.0 kgf/mm2, 1%]
  endWallHoopStress: [12.3 kgf/mm2, 1%]
computed:
  allowableStress: 112.776 MPa
  drumModulus: 98066.5 MPa
  ropeModulus: 88259.8 MPa
  axialLoad: 12748.6 N
  bendingParameter: 0.072
  allowableReduction: 3.6 %
  approximateThickness: 19.8873 mm
  sizingReliefFactor: 0.857378
  basicThickness: 19.2047 mm
  requiredThickness: 19.9219 mm
  reliefFactor: 0.858019
  nominalStress: 118.043 MPa
  lengthRatio: 3
  wallRatio: 50
  exemptLengthRatio: 1.7
  bucklingSpan: 3000 mm
  elasticCriticalStress: 120.295 MPa
  criticalStressCap: 258.896 MPa
  criticalStress: 120.295 MPa
  bucklingMargin: 1.18771
  requiredBucklingMargin: 2
  hubRatio: 0.4
  c1: 1.23
  c2: 0.84
  c3: 1.42
  c4: 2.13
  endWallStiffness: 0.0553138
  radialMomentFactor: 0.0953945
  axialMomentFactor: 1.16553
  shearFactor: 0.410442
  shellEndStress: 43.0831 MPa
  endWallLoadFactor: 0.209281
  endWallRadialStress: 98.9786 MPa
  endWallHoopStress: 121.105 MPa
  endWallRimStress: 111.697 MPa
  endWallHubStress: 68.539 MPa
checks:
  material-duty: pass
  shell-thickness: pass
  shell-buckling: fail
  shell-ring-stress: not-applicable
  shell-end-stress: not-applicable
  ring-thickness: not-applicable
  ring-buckling: not-applicable
  end-wall-rim-stress: pass
  end-wall-hub-stress: pass
  weld-strength: not-applicable
