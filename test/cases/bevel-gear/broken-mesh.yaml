origin: own design; a very narrow pair with few teeth and a steep spiral, whose mesh is not continuous
component:
  kind: bevel-gear
  toothType: circular
  toothForm: form-1
  meanNormalModule: 5 mm
  spiralAngle: 45 deg
  spiralSense: same
  shift: 0.3
  faceWidth: 6 mm
  layout: overhung-roller
  accuracy: { grade: 8 }
  pinion:
    teeth: 6
    treatment: quenched-tempered
    hardness: 285 HB
    blank: forged
    material: { yieldStrength: 750 MPa }
  wheel:
    teeth: 9
    treatment: quenched-tempered
    hardness: 250 HB
    blank: forged
    material: { yieldStrength: 640 MPa }
  torque: 1 N*m
  speed: 300 rpm
  requiredLife: 5000 h
  peakFactor: 2
computed:
  ratio: 1.5
  speed[pinion]: 300 rpm
  torque[pinion]: 1 N*m
  speed[wheel]: 200 rpm
  torque[wheel]: 1.5 N*m
  requiredLife: 5000 h
  overloadCycles: 0
  peakFactor: 2
  crownTeeth: 10.8167
  outerModule: 7.62577 mm
  outerConeDistance: 41.2426 mm
  meanConeDistance: 38.2426 mm
  meanNormalModule: 5 mm
  widthRatio: 0.14548
  recommendedShift: 0.269718
  pitchAngle[pinion]: 33.6901 deg
  outerPitchDiameter[pinion]: 45.7546 mm
  meanPitchDiameter[pinion]: 42.4264 mm
  toothThickness[pinion]: 8.94589 mm
  dedendumAngle[pinion]: 7.08027 deg
  tipAngle[pinion]: 45.1461 deg
  rootAngle[pinion]: 26.6098 deg
  outerAddendum[pinion]: 7.10796 mm
  outerDedendum[pinion]: 5.12262 mm
  outerTipDiameter[pinion]: 57.583 mm
  apexToCrown[pinion]: 30.3732 mm
  equivalentTeeth[pinion]: 20.3961
  minEquivalentTeeth[pinion]: 13.292
  chord[pinion]: 7.89922 mm
  chordHeight[pinion]: 5.0624 mm
  runoutTolerance[pinion]: 50 um
  chordDeviation[pinion]: 92.4 um
  chordTolerance[pinion]: 100 um
  drawingChord[pinion]: 7.80682 mm
  pitchAngle[wheel]: 56.3099 deg
  outerPitchDiameter[wheel]: 68.6319 mm
  meanPitchDiameter[wheel]: 63.6396 mm
  toothThickness[wheel]: 6.76207 mm
  dedendumAngle[wheel]: 11.456 deg
  tipAngle[wheel]: 63.3902 deg
  rootAngle[wheel]: 44.8539 deg
  outerAddendum[wheel]: 3.87262 mm
  outerDedendum[wheel]: 8.35796 mm
  outerTipDiameter[wheel]: 72.9282 mm
  apexToCrown[wheel]: 19.6551 mm
  equivalentTeeth[wheel]: 45.8912
  minEquivalentTeeth[wheel]: 24.6852
  chord[wheel]: 5.97091 mm
  chordHeight[wheel]: 2.41334 mm
  runoutTolerance[wheel]: 50 um
  chordDeviation[wheel]: 105 um
  chordTolerance[wheel]: 100 um
  drawingChord[wheel]: 5.86591 mm
  transverseContactRatio: 0.904744
  overlapRatio: 0.270095
  totalContactRatio: 0.944199
  ratingContactRatio: 0.904744
  pitchLineSpeed: 0.666432 m/s
  tangentialForce: 47.1405 N
  axialForce[pinion]: 52.6829 N
  axialForce[wheel]: -5.95938 N
  radialForce[pinion]: -5.95938 N
  radialForce[wheel]: 52.6829 N
  faceLoadArgument: 0.11767
  transverseFactorContact: 1
  faceFactorContact: 1.04
  dynamicFactorContact: 1.00666
  specificLoadContact: 8.22547 N/mm
  faceFactorBending: 1.04
  dynamicFactorBending: 1.02666
  specificLoadBending: 8.38883 N/mm
  zoneFactor: 1.35519
  contactRatioFactor: 1.01575
  helixFactor: 0.7
  formFactor[pinion]: 4.42634
  formFactor[wheel]: 4.75209
  thinningFactor[pinion]: 1
  thinningFactor[wheel]: 1
  roughnessFactor: 0.9
  sensitivityFactor: 0.930247
  contactBaseCycles[pinion]: 2.33749e+07
  contactCycles[pinion]: 9e+07
  contactLifeFactor[pinion]: 0.945376
  contactLimit[pinion]: 640 MPa
  requiredContactSafety[pinion]: 1.1
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 495.033 MPa
  bendingCycles[pinion]: 9e+07
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 513 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 513 MPa
  requiredBendingSafety[pinion]: 1.75
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 272.695 MPa
  peakBendingLimit[pinion]: 1368 MPa
  allowablePeakBendingStress[pinion]: 727.188 MPa
  allowablePeakContactStress[pinion]: 2100 MPa
  contactBaseCycles[wheel]: 1.70678e+07
  contactCycles[wheel]: 6e+07
  contactLifeFactor[wheel]: 0.948967
  contactLimit[wheel]: 570 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 442.564 MPa
  bendingCycles[wheel]: 6e+07
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 450 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 450 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 239.206 MPa
  peakBendingLimit[wheel]: 1200 MPa
  allowablePeakBendingStress[wheel]: 637.884 MPa
  allowablePeakContactStress[wheel]: 1792 MPa
  allowablePairContactStress: 421.919 MPa
  contactStress: 198.197 MPa
  peakContactStress: 280.293 MPa
  bendingStress[pinion]: 6.11582 MPa
  peakBendingStress[pinion]: 12.2316 MPa
  bendingStress[wheel]: 6.56591 MPa
  peakBendingStress[wheel]: 13.1318 MPa
  requiredPinionDiameter: 27.6491 mm
  requiredModule: 2.30033 mm
  topPitchLineSpeed: 0.666432 m/s
  maxSpeed: 8 m/s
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
  tooth-form-range: fail
  cutter-diameter: not-applicable
  mesh-continuity: fail
  contact-ratio: fail
  overlap-ratio: fail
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
