origin: Киркач, Баласанян, «Расчет и проектирование деталей машин», 1991, 3.9.1, example 2 (wheel; its printed span takes table 3.38 at 40 teeth for the conditional 42); the other inputs are added
component:
  kind: cylindrical-gear
  toothType: helical
  module: 5 mm
  helixAngle: 12.5 deg
  faceWidth: 50 mm
  layout: asymmetric-rigid
  accuracy: { grade: 8, backlash: B }
  pinion: { teeth: 20, treatment: induction-contour, hardness: 52 HRC, blank: forged }
  wheel: { teeth: 40, treatment: induction-flank, hardness: 48 HRC, coreHardness: 270 HB, blank: forged }
  torque: 600 N*m
  speed: 300 rpm
  requiredLife: 12000 h
printed:
  pitchDiameter[wheel]: [204.86 mm, 0.01%]
  spanTeeth[wheel]: [5, 0.01%]
  spanDeviation[wheel]: [168 um, 0.4%]
  spanTolerance[wheel]: [103 um, 0.5%]
computed:
  ratio: 2
  speed[pinion]: 300 rpm
  torque[pinion]: 600 N*m
  speed[wheel]: 150 rpm
  torque[wheel]: 1200 N*m
  requiredLife: 12000 h
  overloadCycles: 0
  helixAngle: 12.5 deg
  transversePressureAngle: 20.4458 deg
  baseHelixAngle: 11.7351 deg
  workingPressureAngle: 20.4458 deg
  centerDistance: 153.642 mm
  tipShortening: 0
  pitchDiameter[pinion]: 102.428 mm
  workingDiameter[pinion]: 102.428 mm
  tipDiameter[pinion]: 112.428 mm
  rootDiameter[pinion]: 89.928 mm
  baseDiameter[pinion]: 95.9753 mm
  equivalentTeeth[pinion]: 21.4924
  minTeeth[pinion]: 15.9105
  tipThickness[pinion]: 3.51855 mm
  spanTeeth[pinion]: 3
  span[pinion]: 38.4014 mm
  chord[pinion]: 6.935 mm
  chordHeight[pinion]: 3.73783 mm
  runoutTolerance[pinion]: 50 um
  rackShiftDeviation[pinion]: 160 um
  rackShiftTolerance[pinion]: 140 um
  spanDeviation[pinion]: 121.41 um
  spanTolerance[pinion]: 71.82 um
  drawingSpan[pinion]: 38.28 mm
  chordDeviation[pinion]: 116.48 um
  chordTolerance[pinion]: 101.92 um
  drawingChord[pinion]: 6.81852 mm
  pitchDiameter[wheel]: 204.856 mm
  workingDiameter[wheel]: 204.856 mm
  tipDiameter[wheel]: 214.856 mm
  rootDiameter[wheel]: 192.356 mm
  baseDiameter[wheel]: 191.951 mm
  equivalentTeeth[wheel]: 42.9849
  minTeeth[wheel]: 15.9105
  tipThickness[wheel]: 3.82913 mm
  spanTeeth[wheel]: 5
  span[wheel]: 69.4225 mm
  chord[wheel]: 6.935 mm
  chordHeight[wheel]: 3.73783 mm
  runoutTolerance[wheel]: 71 um
  rackShiftDeviation[wheel]: 220 um
  rackShiftTolerance[wheel]: 200 um
  spanDeviation[wheel]: 167.477 um
  spanTolerance[wheel]: 102.805 um
  drawingSpan[wheel]: 69.255 mm
  chordDeviation[wheel]: 160.16 um
  chordTolerance[wheel]: 145.6 um
  drawingChord[wheel]: 6.77484 mm
  minBacklash: 160 um
  centerDistanceTolerance: 80 um
  transverseContactRatio: 1.5835
  overlapRatio: 0.688949
  totalContactRatio: 2.27245
  pinionWidth: 50 mm
  widthRatio: 0.488148
  pitchLineSpeed: 1.60893 m/s
  tangentialForce: 11715.6 N
  radialForce: 4367.64 N
  axialForce: 2597.28 N
  transverseFactorContact: 1.09
  transverseFactorBending: 1
  faceFactorContact: 1.06322
  dynamicFactorContact: 1.01
  specificLoadContact: 274.261 N/mm
  faceFactorBending: 1.08644
  dynamicFactorBending: 1.01609
  specificLoadBending: 258.662 N/mm
  zoneFactor: 1.72954
  contactRatioFactor: 0.897496
  helixFactor: 0.910714
  formFactor[pinion]: 4.08417
  formFactor[wheel]: 3.77708
  roughnessFactor: 0.9
  sensitivityFactor: 0.961777
  contactBaseCycles[pinion]: 8.70464e+07
  contactCycles[pinion]: 2.16e+08
  contactLifeFactor[pinion]: 0.96284
  contactLimit[pinion]: 1050 MPa
  requiredContactSafety[pinion]: 1.2
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 758.236 MPa
  bendingCycles[pinion]: 2.16e+08
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 600 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 600 MPa
  requiredBendingSafety[pinion]: 1.75
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 329.752 MPa
  peakBendingLimit[pinion]: 2200 MPa
  allowablePeakBendingStress[pinion]: 1209.09 MPa
  allowablePeakContactStress[pinion]: 2080 MPa
  contactBaseCycles[wheel]: 6.76456e+07
  contactCycles[wheel]: 1.08e+08
  contactLifeFactor[wheel]: 0.980695
  contactLimit[wheel]: 1016 MPa
  requiredContactSafety[wheel]: 1.2
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 747.29 MPa
  bendingCycles[wheel]: 1.08e+08
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 400 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 400 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 219.835 MPa
  peakBendingLimit[wheel]: 1620 MPa
  allowablePeakBendingStress[wheel]: 890.331 MPa
  allowablePeakContactStress[wheel]: 1920 MPa
  allowablePairContactStress: 677.487 MPa
  contactStress: 855.489 MPa
  bendingStress[pinion]: 192.419 MPa
  bendingStress[wheel]: 177.951 MPa
  requiredPinionDiameter: 119.663 mm
  requiredModule: 4.65985 mm
  maxWidthRatio: 0.8
  topPitchLineSpeed: 1.60893 m/s
  maxSpeed: 12 m/s
  requiredViscosity50: 270 mm2/s
checks:
  design-torque: not-applicable
  undercut[pinion]: pass
  pinion-teeth-margin: pass
  tip-thickness[pinion]: pass
  span-measurable[pinion]: pass
  undercut[wheel]: pass
  tip-thickness[wheel]: pass
  span-measurable[wheel]: pass
  center-distance: not-applicable
  contact-fatigue: fail
  bending-fatigue[pinion]: pass
  peak-contact[pinion]: not-checked
  peak-bending[pinion]: not-checked
  bending-fatigue[wheel]: pass
  peak-contact[wheel]: not-checked
  peak-bending[wheel]: not-checked
  standard-module: pass
  helix-angle: pass
  face-width: pass
  tip-relief: pass
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: fail
  accuracy-speed: pass
  grade-combination: pass
  backlash-class: pass
  ratio-limit: pass
  ratio-deviation: not-applicable
  open-drive: not-applicable
  hardness-difference: not-applicable
  cutting-hardness[pinion]: not-applicable
  induction-module[pinion]: pass
  core-hardness[pinion]: not-checked
  case-depth[pinion]: not-applicable
  nitriding-abrasion[pinion]: not-applicable
  cast-speed[pinion]: not-applicable
  rim-thickness[pinion]: not-applicable
  web-thickness[pinion]: not-applicable
  hub-thickness[pinion]: not-applicable
  hub-length[pinion]: not-applicable
  keyway-to-root[pinion]: not-applicable
  cutting-hardness[wheel]: not-applicable
  induction-module[wheel]: pass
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
