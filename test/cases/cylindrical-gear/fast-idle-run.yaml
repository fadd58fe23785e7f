origin: own design; a carburized pair whose light step runs three times as fast, with too deep a case on the pinion and too soft a core in the wheel
component:
  kind: cylindrical-gear
  toothType: helical
  module: 3 mm
  helixAngle: 14 deg
  faceWidth: 50 mm
  layout: symmetric
  accuracy: { grade: 8 }
  pinion:
    teeth: 24
    treatment: carburized-controlled-low-chromium
    material: { nickel: true }
    hardness: 60 HRC
    coreHardness: 36 HRC
    caseDepth: 1.3 mm
    blank: forged
  wheel:
    teeth: 75
    treatment: carburized-controlled
    hardness: 59 HRC
    coreHardness: 22 HRC
    caseDepth: 0.7 mm
    blank: forged
  torque: 400 N*m
  speed: 1450 rpm
  requiredLife: 12000 h
  peakFactor: 2
  spectrum:
    work: { loadRatio: 1, timeShare: 0.7 }
    return: { loadRatio: 0.15, timeShare: 0.3, speedRatio: 3 }
  roughness: 1.25 um
computed:
  ratio: 3.125
  speed[pinion]: 1450 rpm
  torque[pinion]: 400 N*m
  speed[wheel]: 464 rpm
  torque[wheel]: 1250 N*m
  requiredLife: 12000 h
  overloadCycles: 0
  peakFactor: 2
  helixAngle: 14 deg
  transversePressureAngle: 20.5617 deg
  baseHelixAngle: 13.1401 deg
  workingPressureAngle: 20.5617 deg
  centerDistance: 153.046 mm
  tipShortening: 0
  pitchDiameter[pinion]: 74.2042 mm
  workingDiameter[pinion]: 74.2042 mm
  tipDiameter[pinion]: 80.2042 mm
  rootDiameter[pinion]: 66.7042 mm
  baseDiameter[pinion]: 69.477 mm
  equivalentTeeth[pinion]: 26.2723
  minTeeth[pinion]: 15.6426
  tipThickness[pinion]: 2.17548 mm
  spanTeeth[pinion]: 4
  span[pinion]: 32.0964 mm
  chord[pinion]: 4.161 mm
  chordHeight[pinion]: 2.2427 mm
  runoutTolerance[pinion]: 45 um
  rackShiftDeviation[pinion]: 140 um
  rackShiftTolerance[pinion]: 140 um
  spanDeviation[pinion]: 106.533 um
  spanTolerance[pinion]: 74.214 um
  drawingSpan[pinion]: 31.9898 mm
  chordDeviation[pinion]: 101.92 um
  chordTolerance[pinion]: 101.92 um
  drawingChord[pinion]: 4.05908 mm
  pitchDiameter[wheel]: 231.888 mm
  workingDiameter[wheel]: 231.888 mm
  tipDiameter[wheel]: 237.888 mm
  rootDiameter[wheel]: 224.388 mm
  baseDiameter[wheel]: 217.116 mm
  equivalentTeeth[wheel]: 82.1011
  minTeeth[wheel]: 15.6426
  tipThickness[wheel]: 2.40009 mm
  spanTeeth[wheel]: 10
  span[wheel]: 87.5701 mm
  chord[wheel]: 4.161 mm
  chordHeight[wheel]: 2.2427 mm
  runoutTolerance[wheel]: 63 um
  rackShiftDeviation[wheel]: 220 um
  rackShiftTolerance[wheel]: 200 um
  spanDeviation[wheel]: 165.562 um
  spanTolerance[wheel]: 106.636 um
  drawingSpan[wheel]: 87.4045 mm
  chordDeviation[wheel]: 160.16 um
  chordTolerance[wheel]: 145.6 um
  drawingChord[wheel]: 4.00084 mm
  minBacklash: 160 um
  centerDistanceTolerance: 80 um
  transverseContactRatio: 1.63755
  overlapRatio: 1.28344
  totalContactRatio: 2.92099
  pinionWidth: 50 mm
  widthRatio: 0.673816
  pitchLineSpeed: 5.63372 m/s
  tangentialForce: 10781.1 N
  radialForce: 4044.11 N
  axialForce: 2688.02 N
  transverseFactorContact: 1.13
  transverseFactorBending: 0.902667
  faceFactorContact: 1.05107
  dynamicFactorContact: 1.02817
  specificLoadContact: 263.31 N/mm
  faceFactorBending: 1.10214
  dynamicFactorBending: 1.04634
  specificLoadBending: 224.455 N/mm
  zoneFactor: 1.72086
  contactRatioFactor: 0.781452
  helixFactor: 0.9
  formFactor[pinion]: 3.97243
  formFactor[wheel]: 3.63078
  roughnessFactor: 1
  sensitivityFactor: 0.999935
  contactBaseCycles[pinion]: 1.2e+08
  contactCycles[pinion]: 7.33971e+08
  contactLifeFactor[pinion]: 1
  contactLimit[pinion]: 1380 MPa
  requiredContactSafety[pinion]: 1.2
  speedFactor[pinion]: 1.00851
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 1159.79 MPa
  bendingCycles[pinion]: 7.308e+08
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 950 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 950 MPa
  requiredBendingSafety[pinion]: 1.55
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 612.863 MPa
  peakBendingLimit[pinion]: 3100 MPa
  allowablePeakBendingStress[pinion]: 1771.31 MPa
  allowablePeakContactStress[pinion]: 2400 MPa
  contactBaseCycles[wheel]: 1.2e+08
  contactCycles[wheel]: 2.34871e+08
  contactLifeFactor[wheel]: 1
  contactLimit[wheel]: 1357 MPa
  requiredContactSafety[wheel]: 1.2
  speedFactor[wheel]: 1.00851
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 1140.46 MPa
  bendingCycles[wheel]: 2.33856e+08
  bendingLifeFactor[wheel]: 1
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  requiredBendingSafety[wheel]: 1.55
  bendingSizeFactor[wheel]: 1
  allowablePeakContactStress[wheel]: 2360 MPa
  allowablePairContactStress: 1035.11 MPa
  contactStress: 800.362 MPa
  peakContactStress: 1131.88 MPa
  bendingStress[pinion]: 267.49 MPa
  peakBendingStress[pinion]: 534.979 MPa
  bendingStress[wheel]: 244.484 MPa
  peakBendingStress[wheel]: 488.968 MPa
  requiredPinionDiameter: 62.5117 mm
  maxWidthRatio: 1
  topPitchLineSpeed: 16.9012 m/s
  maxSpeed: 12 m/s
  requiredViscosity50: 120 mm2/s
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
  contact-fatigue: pass
  bending-fatigue[pinion]: pass
  peak-contact[pinion]: pass
  peak-bending[pinion]: pass
  bending-fatigue[wheel]: out-of-range
  peak-contact[wheel]: pass
  peak-bending[wheel]: out-of-range
  standard-module: pass
  helix-angle: pass
  face-width: pass
  tip-relief: fail
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: pass
  accuracy-speed: fail
  grade-combination: pass
  backlash-class: pass
  ratio-limit: pass
  ratio-deviation: not-applicable
  open-drive: not-applicable
  hardness-difference: not-applicable
  cutting-hardness[pinion]: not-applicable
  induction-module[pinion]: not-applicable
  core-hardness[pinion]: pass
  case-depth[pinion]: fail
  nitriding-abrasion[pinion]: not-applicable
  cast-speed[pinion]: not-applicable
  rim-thickness[pinion]: not-applicable
  web-thickness[pinion]: not-applicable
  hub-thickness[pinion]: not-applicable
  hub-length[pinion]: not-applicable
  keyway-to-root[pinion]: not-applicable
  cutting-hardness[wheel]: not-applicable
  induction-module[wheel]: not-applicable
  core-hardness[wheel]: pass
  case-depth[wheel]: pass
  nitriding-abrasion[wheel]: not-applicable
  cast-speed[wheel]: not-applicable
  rim-thickness[wheel]: not-applicable
  web-thickness[wheel]: not-applicable
  hub-thickness[wheel]: not-applicable
  hub-length[wheel]: not-applicable
  keyway-to-root[wheel]: not-applicable
  oil-viscosity: not-applicable
  bath-speed: fail
