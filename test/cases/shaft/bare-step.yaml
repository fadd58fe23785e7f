origin: own design; a stiff worm shaft with its own deflection limit, a step with no fillet stated, and an unloaded tail
component:
  kind: shaft
  material: { grade: "45", tensileStrength: 780 MPa, yieldStrength: 540 MPa, bendingEndurance: 335 MPa }
  peakFactor: 2
  segments:
    end: { start: 0 mm, end: 58 mm, diameter: 35 mm }
    left-journal: { start: 58 mm, end: 150 mm, diameter: 45 mm }
    worm: { start: 150 mm, end: 390 mm, diameter: 47.9 mm }
    right-journal: { start: 390 mm, end: 440 mm, diameter: 45 mm }
  supports:
    left: { position: 130 mm }
    right: { position: 410 mm }
  loads:
    coupling: { element: coupling, position: 29 mm, torque: 70 N*m, role: input, force: 350 N }
    worm:
      element: worm
      position: 270 mm
      torque: 70 N*m
      role: output
      workingDiameter: 63 mm
      module: 6.3 mm
      deflectionRatio: 0.008
      radialForce: 3350 N
      axialForce: 9200 N
      axialDirection: right
  sections:
    key:
      { position: 29 mm, roughness: 1.25 um, axialForce: 0 N, keyway: { cutter: end-mill, width: 8 mm, depth: 4 mm } }
    step: { position: 58 mm, roughness: 1.25 um }
    tail: { position: 430 mm, roughness: 25 um }
computed:
  torqueImbalance: 0 %
  couplingForce[coupling]: 350 N
  tangentialForce[worm]: 2222.22 N
  radialForce[worm]: 3350 N
  axialForce[worm]: 9200 N
  span: 280 mm
  axialLoad: 9200 N
  axialReaction[left]: 9200 N
  reactionY[left]: 640 N
  reactionZ[left]: 1111.11 N
  radialReaction[left]: 1758.5 N
  supportSlope[left]: 0.000378555 rad
  axialReaction[right]: 9200 N
  reactionY[right]: 2710 N
  reactionZ[right]: 1111.11 N
  radialReaction[right]: 3055.19 N
  supportSlope[right]: 0.000449941 rad
  deflection[coupling]: 0.0411943 mm
  deflection[worm]: 0.0371176 mm
  slope[worm]: 0.00013243 rad
  maxDeflection: 0.0377423 mm
  twistAngle: 0.0323643 deg
  twistPerMetre: 0.134292 deg
  requiredSafety: 1.8
  allowableBendingStress: 73 MPa
  torqueFactor: 0.579365
  allowablePeakStress: 324 MPa
  bendingMoment[key]: 0 N*m
  torque[key]: 70 N*m
  reducedMoment[key]: 40.5556 N*m
  requiredDiameter[key]: 18.5965 mm
  sectionModulus[key]: 3848.19 mm3
  polarSectionModulus[key]: 8135.69 mm3
  bendingStress[key]: 0 MPa
  torsionStress[key]: 8.60407 MPa
  torsionAmplitude[key]: 4.30203 MPa
  bendingConcentration[key]: 2.49412
  torsionConcentration[key]: 2.61333
  lifeFactor[key]: 1
  torsionSafety[key]: 13.9643
  safetyFactor[key]: 13.9643
  peakStress[key]: 29.8054 MPa
  bendingMoment[step]: 10.15 N*m
  torque[step]: 70 N*m
  reducedMoment[step]: 41.8064 N*m
  requiredDiameter[step]: 17.8912 mm
  sectionModulus[step]: 4287.5 mm3
  polarSectionModulus[step]: 8575 mm3
  bendingStress[step]: 2.36735 MPa
  torsionStress[step]: 8.16327 MPa
  torsionAmplitude[step]: 4.08163 MPa
  peakStress[step]: 36.9991 MPa
  bendingMoment[tail]: 0 N*m
  torque[tail]: 0 N*m
  reducedMoment[tail]: 0 N*m
  requiredDiameter[tail]: 0 mm
  sectionModulus[tail]: 9112.5 mm3
  polarSectionModulus[tail]: 18225 mm3
  bendingStress[tail]: 0 MPa
  torsionStress[tail]: 0 MPa
  torsionAmplitude[tail]: 0 MPa
  peakStress[tail]: 11.5692 MPa
checks:
  deflection: not-applicable
  support-slope[left]: not-applicable
  support-slope[right]: not-applicable
  worm-deflection[worm]: pass
  twist: not-applicable
  safety-in-range: not-applicable
  design-torque: not-applicable
  fatigue[key]: pass
  static-strength[key]: pass
  combined-stress[key]: pass
  fillet-hub[key]: not-applicable
  fillet-bearing[key]: not-applicable
  bearing-seat-diameter[key]: not-applicable
  bearing-seat-roughness[key]: not-applicable
  fatigue[step]: not-checked
  static-strength[step]: pass
  combined-stress[step]: pass
  fillet-hub[step]: not-applicable
  fillet-bearing[step]: not-applicable
  bearing-seat-diameter[step]: not-applicable
  bearing-seat-roughness[step]: not-applicable
  fatigue[tail]: not-applicable
  static-strength[tail]: pass
  combined-stress[tail]: pass
  fillet-hub[tail]: not-applicable
  fillet-bearing[tail]: not-applicable
  bearing-seat-diameter[tail]: not-applicable
  bearing-seat-roughness[tail]: not-applicable
