origin: own design; an open circular pair of form I whose overhung pinion lies past the face-load table
component:
  kind: bevel-gear
  toothType: circular
  toothForm: form-1
  enclosure: open
  outerModule: 4 mm
  spiralAngle: 10 deg
  spiralSense: same
  shift: 0.4
  faceWidth: 38 mm
  layout: overhung-ball
  accuracy: { grade: 9 }
  pinion: { teeth: 12, treatment: induction-contour, hardness: 52 HRC, coreHardness: 48 HRC, blank: forged }
  wheel: { teeth: 105, treatment: nitrided, hardness: 600 HV, caseDepth: 0.7 mm, blank: forged }
  torque: 40 N*m
  speed: 100 rpm
  requiredLife: 3000 h
computed:
  ratio: 8.75
  speed[pinion]: 100 rpm
  torque[pinion]: 40 N*m
  speed[wheel]: 11.4286 rpm
  torque[wheel]: 350 N*m
  requiredLife: 3000 h
  overloadCycles: 0
  crownTeeth: 105.683
  outerModule: 4 mm
  outerConeDistance: 211.367 mm
  meanConeDistance: 192.367 mm
  meanNormalModule: 3.58513 mm
  widthRatio: 0.179782
  recommendedShift: 0.556874
  pitchAngle[pinion]: 6.5198 deg
  outerPitchDiameter[pinion]: 48 mm
  meanPitchDiameter[pinion]: 43.6852 mm
  toothThickness[pinion]: 6.67541 mm
  dedendumAngle[pinion]: 0.907569 deg
  tipAngle[pinion]: 8.28115 deg
  rootAngle[pinion]: 5.61223 deg
  outerAddendum[pinion]: 5.60345 mm
  outerDedendum[pinion]: 3.34835 mm
  outerTipDiameter[pinion]: 59.1344 mm
  apexToCrown[pinion]: 209.364 mm
  equivalentTeeth[pinion]: 12.6458
  minEquivalentTeeth[pinion]: 10.2371
  chord[pinion]: 5.89439 mm
  chordHeight[pinion]: 3.94644 mm
  runoutTolerance[pinion]: 63 um
  chordDeviation[pinion]: 101.2 um
  chordTolerance[pinion]: 130 um
  drawingChord[pinion]: 5.79319 mm
  pitchAngle[wheel]: 83.4802 deg
  outerPitchDiameter[wheel]: 420 mm
  meanPitchDiameter[wheel]: 382.246 mm
  toothThickness[wheel]: 4.5876 mm
  dedendumAngle[wheel]: 1.76134 deg
  tipAngle[wheel]: 84.3878 deg
  rootAngle[wheel]: 81.7189 deg
  outerAddendum[wheel]: 2.45206 mm
  outerDedendum[wheel]: 6.49973 mm
  outerTipDiameter[wheel]: 420.557 mm
  apexToCrown[wheel]: 21.5638 mm
  equivalentTeeth[wheel]: 968.191
  minEquivalentTeeth[wheel]: 23.8866
  chord[wheel]: 4.05085 mm
  chordHeight[wheel]: 1.41385 mm
  runoutTolerance[wheel]: 90 um
  chordDeviation[wheel]: 138 um
  chordTolerance[wheel]: 170 um
  drawingChord[wheel]: 3.91285 mm
  transverseContactRatio: 1.49052
  overlapRatio: 0.585867
  totalContactRatio: 1.60153
  ratingContactRatio: 1.18
  pitchLineSpeed: 0.228735 m/s
  tangentialForce: 1831.28 N
  axialForce[pinion]: 397.666 N
  axialForce[wheel]: 635.773 N
  radialForce[pinion]: 635.773 N
  radialForce[wheel]: 397.666 N
  faceLoadArgument: 0.864234
  transverseFactorContact: 1
  dynamicFactorContact: 1.00229
  dynamicFactorBending: 1.00229
  zoneFactor: 1.74187
  contactRatioFactor: 0.969536
  helixFactor: 0.928571
  formFactor[pinion]: 4.30692
  formFactor[wheel]: 4.48262
  thinningFactor[pinion]: 1
  thinningFactor[wheel]: 1
  roughnessFactor: 0.9
  sensitivityFactor: 0.978446
  contactBaseCycles[pinion]: 8.70464e+07
  contactCycles[pinion]: 1.8e+07
  contactLifeFactor[pinion]: 1.30041
  contactLimit[pinion]: 1050 MPa
  requiredContactSafety[pinion]: 1.2
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 1024.07 MPa
  bendingCycles[pinion]: 1.8e+07
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 600 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 600 MPa
  requiredBendingSafety[pinion]: 2.625
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 223.645 MPa
  peakBendingLimit[pinion]: 2200 MPa
  allowablePeakBendingStress[pinion]: 820.031 MPa
  allowablePeakContactStress[pinion]: 2080 MPa
  contactBaseCycles[wheel]: 1.00409e+08
  contactCycles[wheel]: 2.05714e+06
  contactLifeFactor[wheel]: 1.8
  contactLimit[wheel]: 1050 MPa
  requiredContactSafety[wheel]: 1.2
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 1417.5 MPa
  bendingCycles[wheel]: 2.05714e+06
  bendingLifeFactor[wheel]: 1.07668
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  requiredBendingSafety[wheel]: 2.625
  bendingSizeFactor[wheel]: 1
  peakBendingLimit[wheel]: 1750 MPa
  allowablePeakBendingStress[wheel]: 652.297 MPa
  allowablePeakContactStress[wheel]: 1800 MPa
  allowablePairContactStress: 1098.71 MPa
  topPitchLineSpeed: 0.228735 m/s
  maxSpeed: 4 m/s
checks:
  design-torque: not-applicable
  undercut[pinion]: pass
  undercut[wheel]: pass
  contact-fatigue: not-applicable
  bending-fatigue[pinion]: out-of-range
  peak-contact[pinion]: out-of-range
  peak-bending[pinion]: out-of-range
  bending-fatigue[wheel]: out-of-range
  peak-contact[wheel]: out-of-range
  peak-bending[wheel]: out-of-range
  face-width-module: pass
  face-width: pass
  tooth-form-range: fail
  cutter-diameter: not-applicable
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: fail
  accuracy-speed: pass
  grade-combination: pass
  backlash-class: pass
  ratio-limit: not-applicable
  ratio-deviation: not-applicable
  open-drive: fail
  hardness-difference: not-applicable
  cutting-hardness[pinion]: not-applicable
  induction-module[pinion]: fail
  core-hardness[pinion]: fail
  case-depth[pinion]: not-applicable
  nitriding-abrasion[pinion]: not-applicable
  cast-speed[pinion]: not-applicable
  rim-thickness[pinion]: not-applicable
  web-thickness[pinion]: not-applicable
  hub-thickness[pinion]: not-applicable
  hub-length[pinion]: not-applicable
  keyway-to-root[pinion]: not-applicable
  cutting-hardness[wheel]: not-applicable
  induction-module[wheel]: not-applicable
  core-hardness[wheel]: not-applicable
  case-depth[wheel]: fail
  nitriding-abrasion[wheel]: fail
  cast-speed[wheel]: not-applicable
  rim-thickness[wheel]: not-applicable
  web-thickness[wheel]: not-applicable
  hub-thickness[wheel]: not-applicable
  hub-length[wheel]: not-applicable
  keyway-to-root[wheel]: not-applicable
  oil-viscosity: not-applicable
  bath-speed: not-applicable
