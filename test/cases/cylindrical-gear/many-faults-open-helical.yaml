origin: own design; a narrow open helical pair with large shifts and unsuitable surface treatments
component:
  kind: cylindrical-gear
  toothType: helical
  enclosure: open
  module: 4 mm
  helixAngle: 7 deg
  faceWidth: 8 mm
  layout: overhung-roller
  critical: true
  accuracy: { grade: 9, backlash: A }
  pinion:
    teeth: 11
    shift: 1.0
    formFactor: 2.9
    treatment: induction-contour
    hardness: 54 HRC
    coreHardness: 47 HRC
    groundFillet: true
    blank: forged
  wheel:
    teeth: 150
    shift: 1.0
    formFactor: 3.5
    treatment: nitrided
    hardness: 620 HV
    coreHardness: 30 HRC
    caseDepth: 0.1 mm
    blank: forged
  torque: 12 N*m
  speed: 500 rpm
  requiredLife: 100 h
  peakFactor: 1.5
computed:
  ratio: 13.6364
  speed[pinion]: 500 rpm
  torque[pinion]: 12 N*m
  speed[wheel]: 36.6667 rpm
  torque[wheel]: 163.636 N*m
  requiredLife: 100 h
  overloadCycles: 0
  peakFactor: 1.5
  helixAngle: 7 deg
  transversePressureAngle: 20.1382 deg
  baseHelixAngle: 6.57592 deg
  workingPressureAngle: 23.3808 deg
  centerDistance: 331.832 mm
  tipShortening: 0.146416
  pitchDiameter[pinion]: 44.3304 mm
  workingDiameter[pinion]: 45.3436 mm
  tipDiameter[pinion]: 59.1591 mm
  rootDiameter[pinion]: 42.3304 mm
  baseDiameter[pinion]: 41.6203 mm
  equivalentTeeth[pinion]: 11.2497
  minTeeth[pinion]: 0
  tipThickness[pinion]: 0.263055 mm
  spanTeeth[pinion]: 3
  span[pinion]: 32.887 mm
  chord[pinion]: 8.12 mm
  chordHeight[pinion]: 5.93649 mm
  runoutTolerance[pinion]: 80 um
  rackShiftDeviation[pinion]: 250 um
  rackShiftTolerance[pinion]: 250 um
  spanDeviation[pinion]: 190.152 um
  spanTolerance[pinion]: 132.696 um
  drawingSpan[pinion]: 32.6969 mm
  chordDeviation[pinion]: 182 um
  chordTolerance[pinion]: 182 um
  drawingChord[pinion]: 7.938 mm
  pitchDiameter[wheel]: 604.506 mm
  workingDiameter[wheel]: 618.321 mm
  tipDiameter[wheel]: 619.335 mm
  rootDiameter[wheel]: 602.506 mm
  baseDiameter[wheel]: 567.549 mm
  equivalentTeeth[wheel]: 153.405
  minTeeth[wheel]: 0
  tipThickness[wheel]: 3.42313 mm
  spanTeeth[wheel]: 19
  span[wheel]: 229.779 mm
  chord[wheel]: 8.12 mm
  chordHeight[wheel]: 5.93649 mm
  runoutTolerance[wheel]: 112 um
  rackShiftDeviation[wheel]: 600 um
  rackShiftTolerance[wheel]: 350 um
  spanDeviation[wheel]: 437.213 um
  spanTolerance[wheel]: 185.774 um
  drawingSpan[wheel]: 229.341 mm
  chordDeviation[wheel]: 436.8 um
  chordTolerance[wheel]: 254.8 um
  drawingChord[wheel]: 7.6832 mm
  minBacklash: 360 um
  centerDistanceTolerance: 180 um
  transverseContactRatio: 1.11847
  overlapRatio: 0.0775844
  totalContactRatio: 1.19606
  pinionWidth: 8 mm
  widthRatio: 0.176431
  pitchLineSpeed: 1.18709 m/s
  tangentialForce: 529.292 N
  radialForce: 228.835 N
  axialForce: 66.4742 N
  transverseFactorContact: 1.13
  transverseFactorBending: 1
  faceFactorContact: 1.1
  dynamicFactorContact: 1.04561
  specificLoadContact: 85.9899 N/mm
  faceFactorBending: 1.2
  dynamicFactorBending: 1.04561
  specificLoadBending: 83.0152 N/mm
  zoneFactor: 1.65144
  contactRatioFactor: 0.980055
  helixFactor: 0.95
  formFactor[pinion]: 2.9
  formFactor[wheel]: 3.5
  roughnessFactor: 0.9
  sensitivityFactor: 0.978446
  contactBaseCycles[pinion]: 9.84768e+07
  contactCycles[pinion]: 3e+06
  contactLifeFactor[pinion]: 1.78938
  contactLimit[pinion]: 1050 MPa
  requiredContactSafety[pinion]: 1.35
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 1252.56 MPa
  bendingCycles[pinion]: 3e+06
  bendingLifeFactor[pinion]: 1.04912
  bendingLimit[pinion]: 600 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 0.65
  bendingEndurance[pinion]: 409.155 MPa
  requiredBendingSafety[pinion]: 3.4125
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 117.315 MPa
  peakBendingLimit[pinion]: 2200 MPa
  allowablePeakBendingStress[pinion]: 820.031 MPa
  allowablePeakContactStress[pinion]: 2160 MPa
  contactBaseCycles[wheel]: 1.06112e+08
  contactCycles[wheel]: 220000
  contactLifeFactor[wheel]: 1.8
  contactLimit[wheel]: 1050 MPa
  requiredContactSafety[wheel]: 1.35
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 1260 MPa
  bendingCycles[wheel]: 220000
  bendingLifeFactor[wheel]: 1.38026
  bendingLimit[wheel]: 660 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 910.969 MPa
  requiredBendingSafety[wheel]: 3.4125
  bendingSizeFactor[wheel]: 0.974437
  allowableBendingStress[wheel]: 254.52 MPa
  peakBendingLimit[wheel]: 1750 MPa
  allowablePeakBendingStress[wheel]: 635.622 MPa
  allowablePeakContactStress[wheel]: 1860 MPa
  allowablePairContactStress: 1130.65 MPa
  contactStress: 635.01 MPa
  peakContactStress: 777.725 MPa
  bendingStress[pinion]: 57.1767 MPa
  peakBendingStress[pinion]: 85.7651 MPa
  bendingStress[wheel]: 69.0064 MPa
  peakBendingStress[wheel]: 103.51 MPa
  requiredModule: 3.14786 mm
  maxWidthRatio: 0.55
  topPitchLineSpeed: 1.18709 m/s
  maxSpeed: 3 m/s
checks:
  design-torque: not-applicable
  undercut[pinion]: pass
  pinion-teeth-margin: pass
  tip-thickness[pinion]: fail
  span-measurable[pinion]: pass
  undercut[wheel]: pass
  tip-thickness[wheel]: pass
  span-measurable[wheel]: fail
  center-distance: not-applicable
  contact-fatigue: not-applicable
  bending-fatigue[pinion]: pass
  peak-contact[pinion]: pass
  peak-bending[pinion]: pass
  bending-fatigue[wheel]: pass
  peak-contact[wheel]: pass
  peak-bending[wheel]: pass
  standard-module: pass
  helix-angle: fail
  face-width: pass
  tip-relief: not-applicable
  mesh-continuity: pass
  contact-ratio: fail
  overlap-ratio: not-applicable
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
