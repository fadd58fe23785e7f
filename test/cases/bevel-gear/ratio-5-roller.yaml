origin: own design; a usual single-stage reducer at the largest ratio, overhung pinion, with both shifts
component:
  kind: bevel-gear
  toothType: straight
  outerModule: 4 mm
  shift: 0.48
  tangentialShift: 0.08
  faceWidth: 40 mm
  layout: overhung-roller
  accuracy: { grade: 8 }
  pinion:
    teeth: 14
    treatment: quenched-tempered
    hardness: 285 HB
    blank: forged
    material: { yieldStrength: 750 MPa }
  wheel:
    teeth: 70
    treatment: quenched-tempered
    hardness: 250 HB
    blank: forged
    material: { yieldStrength: 640 MPa }
  torque: 26 N*m
  speed: 950 rpm
  requiredLife: 15000 h
  peakFactor: 2.2
  roughness: 2.5 um
computed:
  ratio: 5
  speed[pinion]: 950 rpm
  torque[pinion]: 26 N*m
  speed[wheel]: 190 rpm
  torque[wheel]: 130 N*m
  requiredLife: 15000 h
  overloadCycles: 0
  peakFactor: 2.2
  crownTeeth: 71.3863
  outerModule: 4 mm
  outerConeDistance: 142.773 mm
  meanConeDistance: 122.773 mm
  meanNormalModule: 3.43967 mm
  widthRatio: 0.280166
  recommendedShift: 0.513142
  pitchAngle[pinion]: 11.3099 deg
  outerPitchDiameter[pinion]: 56 mm
  meanPitchDiameter[pinion]: 48.1554 mm
  toothThickness[pinion]: 8.00083 mm
  dedendumAngle[pinion]: 1.15561 deg
  tipAngle[pinion]: 14.0047 deg
  rootAngle[pinion]: 10.1543 deg
  outerAddendum[pinion]: 5.92 mm
  outerDedendum[pinion]: 2.88 mm
  outerTipDiameter[pinion]: 67.6101 mm
  apexToCrown[pinion]: 138.839 mm
  equivalentTeeth[pinion]: 14.2773
  minEquivalentTeeth[pinion]: 8.84
  outerChord[pinion]: 7.06473 mm
  outerChordHeight[pinion]: 4.63427 mm
  chord[pinion]: 6.07509 mm
  chordHeight[pinion]: 3.98508 mm
  runoutTolerance[pinion]: 45 um
  chordDeviation[pinion]: 84 um
  chordTolerance[pinion]: 100 um
  drawingChord[pinion]: 5.99109 mm
  pitchAngle[wheel]: 78.6901 deg
  outerPitchDiameter[wheel]: 280 mm
  meanPitchDiameter[wheel]: 240.777 mm
  toothThickness[wheel]: 4.56554 mm
  dedendumAngle[wheel]: 2.6948 deg
  tipAngle[wheel]: 79.8457 deg
  rootAngle[wheel]: 75.9953 deg
  outerAddendum[wheel]: 2.08 mm
  outerDedendum[wheel]: 6.72 mm
  outerTipDiameter[wheel]: 280.816 mm
  apexToCrown[wheel]: 25.9604 mm
  equivalentTeeth[wheel]: 356.931
  minEquivalentTeeth[wheel]: 25.16
  outerChord[wheel]: 4.03137 mm
  outerChordHeight[wheel]: 1.34632 mm
  chord[wheel]: 3.46665 mm
  chordHeight[wheel]: 1.15772 mm
  runoutTolerance[wheel]: 63 um
  chordDeviation[wheel]: 126 um
  chordTolerance[wheel]: 130 um
  drawingChord[wheel]: 3.34065 mm
  transverseContactRatio: 1.51544
  overlapRatio: 0
  totalContactRatio: 1.51544
  ratingContactRatio: 1.51544
  pitchLineSpeed: 2.39534 m/s
  tangentialForce: 1079.84 N
  axialForce[pinion]: 77.0793 N
  axialForce[wheel]: 385.397 N
  radialForce[pinion]: 385.397 N
  radialForce[wheel]: 77.0793 N
  faceLoadArgument: 0.814514
  transverseFactorContact: 1
  faceFactorContact: 1.1829
  dynamicFactorContact: 1.11977
  specificLoadContact: 35.7582 N/mm
  faceFactorBending: 1.35726
  dynamicFactorBending: 1.32349
  specificLoadBending: 48.4932 N/mm
  zoneFactor: 1.76393
  contactRatioFactor: 0.910047
  helixFactor: 1
  formFactor[pinion]: 4.10068
  formFactor[wheel]: 4.51891
  thinningFactor[pinion]: 1
  thinningFactor[wheel]: 1.064
  roughnessFactor: 0.95
  sensitivityFactor: 0.978446
  contactBaseCycles[pinion]: 2.33749e+07
  contactCycles[pinion]: 8.55e+08
  contactLifeFactor[pinion]: 0.9
  contactLimit[pinion]: 640 MPa
  requiredContactSafety[pinion]: 1.1
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 497.455 MPa
  bendingCycles[pinion]: 8.55e+08
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 513 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 513 MPa
  requiredBendingSafety[pinion]: 1.75
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 286.824 MPa
  peakBendingLimit[pinion]: 1368 MPa
  allowablePeakBendingStress[pinion]: 764.865 MPa
  allowablePeakContactStress[pinion]: 2100 MPa
  contactBaseCycles[wheel]: 1.70678e+07
  contactCycles[wheel]: 1.71e+08
  contactLifeFactor[wheel]: 0.908446
  contactLimit[wheel]: 570 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 447.203 MPa
  bendingCycles[wheel]: 1.71e+08
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 450 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 450 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 251.6 MPa
  peakBendingLimit[wheel]: 1200 MPa
  allowablePeakBendingStress[wheel]: 670.934 MPa
  allowablePeakContactStress[wheel]: 1792 MPa
  allowablePairContactStress: 447.203 MPa
  contactStress: 416.67 MPa
  peakContactStress: 618.021 MPa
  bendingStress[pinion]: 68.0144 MPa
  peakBendingStress[pinion]: 149.632 MPa
  bendingStress[wheel]: 79.7481 MPa
  peakBendingStress[wheel]: 175.446 MPa
  requiredPinionDiameter: 53.4211 mm
  requiredModule: 2.72728 mm
  topPitchLineSpeed: 2.39534 m/s
  maxSpeed: 5 m/s
checks:
  design-torque: not-applicable
  undercut[pinion]: pass
  undercut[wheel]: pass
  contact-fatigue: pass
  bending-fatigue[pinion]: pass
  peak-contact[pinion]: pass
  peak-bending[pinion]: pass
  bending-fatigue[wheel]: pass
  peak-contact[wheel]: pass
  peak-bending[wheel]: pass
  face-width-module: pass
  face-width: pass
  tooth-form-range: not-applicable
  cutter-diameter: not-applicable
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: not-applicable
  accuracy-speed: pass
  grade-combination: pass
  backlash-class: pass
  ratio-limit: pass
  ratio-deviation: not-applicable
  open-drive: not-applicable
  hardness-difference: pass
  cutting-hardness[pinion]: pass
  induction-module[pinion]: not-applicable
  core-hardness[pinion]: not-applicable
  case-depth[pinion]: not-applicable
  nitriding-abrasion[pinion]: not-applicable
  cast-speed[pinion]: not-applicable
  rim-thickness[pinion]: not-applicable
  web-thickness[pinion]: not-applicable
  hub-thickness[pinion]: not-applicable
  hub-length[pinion]: not-applicable
  keyway-to-root[pinion]: not-applicable
  cutting-hardness[wheel]: pass
  induction-module[wheel]: not-applicable
  core-hardness[wheel]: not-applicable
  case-depth[wheel]: not-applicable
  nitriding-abrasion[wheel]: not-applicable
  cast-speed[wheel]: not-applicable
  rim-thickness[wheel]: not-applicable
  web-thickness[wheel]: not-applicable
  hub-thickness[wheel]: not-applicable
  hub-length[wheel]: not-applicable
  keyway-to-root[wheel]: not-applicable
  oil-viscosity: not-applicable
  bath-speed: pass
