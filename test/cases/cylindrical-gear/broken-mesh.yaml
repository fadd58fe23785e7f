origin: own design; a spur pair with few teeth and such large shifts that one pair of teeth lets go before the next takes over
component:
  kind: cylindrical-gear
  toothType: spur
  module: 5 mm
  faceWidth: 40 mm
  layout: symmetric
  accuracy: { grade: 8 }
  pinion:
    teeth: 12
    shift: 0.9
    treatment: quenched-tempered
    hardness: 285 HB
    blank: forged
    material: { yieldStrength: 750 MPa }
  wheel:
    teeth: 15
    shift: 0.9
    treatment: quenched-tempered
    hardness: 250 HB
    blank: forged
    material: { yieldStrength: 640 MPa }
  torque: 25 N*m
  speed: 300 rpm
  requiredLife: 10000 h
  peakFactor: 2
computed:
  ratio: 1.25
  speed[pinion]: 300 rpm
  torque[pinion]: 25 N*m
  speed[wheel]: 240 rpm
  torque[wheel]: 31.25 N*m
  requiredLife: 10000 h
  overloadCycles: 0
  peakFactor: 2
  helixAngle: 0 deg
  transversePressureAngle: 20 deg
  baseHelixAngle: 0 deg
  workingPressureAngle: 31.5627 deg
  centerDistance: 74.4415 mm
  tipShortening: 0.411697
  pitchDiameter[pinion]: 60 mm
  workingDiameter[pinion]: 66.1702 mm
  tipDiameter[pinion]: 74.883 mm
  rootDiameter[pinion]: 56.5 mm
  baseDiameter[pinion]: 56.3816 mm
  equivalentTeeth[pinion]: 12
  minTeeth[pinion]: 1.7
  tipThickness[pinion]: 3.34264 mm
  spanTeeth[pinion]: 3
  span[pinion]: 40.8202 mm
  chord[pinion]: 9.8285 mm
  chordHeight[pinion]: 5.65273 mm
  runoutTolerance[pinion]: 50 um
  rackShiftDeviation[pinion]: 140 um
  rackShiftTolerance[pinion]: 140 um
  spanDeviation[pinion]: 107.73 um
  spanTolerance[pinion]: 71.82 um
  drawingSpan[pinion]: 40.7124 mm
  chordDeviation[pinion]: 101.92 um
  chordTolerance[pinion]: 101.92 um
  drawingChord[pinion]: 9.72658 mm
  pitchDiameter[wheel]: 75 mm
  workingDiameter[wheel]: 82.7128 mm
  tipDiameter[wheel]: 89.883 mm
  rootDiameter[wheel]: 71.5 mm
  baseDiameter[wheel]: 70.4769 mm
  equivalentTeeth[wheel]: 15
  minTeeth[wheel]: 1.7
  tipThickness[wheel]: 3.7143 mm
  spanTeeth[wheel]: 3
  span[wheel]: 41.0302 mm
  chord[wheel]: 9.8285 mm
  chordHeight[wheel]: 5.65273 mm
  runoutTolerance[wheel]: 50 um
  rackShiftDeviation[wheel]: 140 um
  rackShiftTolerance[wheel]: 140 um
  spanDeviation[wheel]: 107.73 um
  spanTolerance[wheel]: 71.82 um
  drawingSpan[wheel]: 40.9225 mm
  chordDeviation[wheel]: 101.92 um
  chordTolerance[wheel]: 101.92 um
  drawingChord[wheel]: 9.72658 mm
  minBacklash: 120 um
  centerDistanceTolerance: 60 um
  transverseContactRatio: 0.91919
  overlapRatio: 0
  totalContactRatio: 0.91919
  pinionWidth: 40 mm
  widthRatio: 0.604501
  pitchLineSpeed: 1.0394 m/s
  tangentialForce: 755.627 N
  radialForce: 464.186 N
  axialForce: 0 N
  transverseFactorContact: 1
  transverseFactorBending: 1
  faceFactorContact: 1.02023
  dynamicFactorContact: 1.04158
  specificLoadContact: 20.074 N/mm
  faceFactorBending: 1.05045
  dynamicFactorBending: 1.10394
  specificLoadBending: 21.9063 N/mm
  zoneFactor: 1.49738
  contactRatioFactor: 1.01338
  helixFactor: 1
  roughnessFactor: 0.9
  sensitivityFactor: 0.961777
  contactBaseCycles[pinion]: 2.33749e+07
  contactCycles[pinion]: 1.8e+08
  contactLifeFactor[pinion]: 0.918463
  contactLimit[pinion]: 640 MPa
  requiredContactSafety[pinion]: 1.1
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 480.94 MPa
  bendingCycles[pinion]: 1.8e+08
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 513 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 513 MPa
  requiredBendingSafety[pinion]: 1.75
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 281.938 MPa
  peakBendingLimit[pinion]: 1368 MPa
  allowablePeakBendingStress[pinion]: 751.835 MPa
  allowablePeakContactStress[pinion]: 2100 MPa
  contactBaseCycles[wheel]: 1.70678e+07
  contactCycles[wheel]: 1.44e+08
  contactLifeFactor[wheel]: 0.914974
  contactLimit[wheel]: 570 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 426.711 MPa
  bendingCycles[wheel]: 1.44e+08
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 450 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 450 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 247.314 MPa
  peakBendingLimit[wheel]: 1200 MPa
  allowablePeakBendingStress[wheel]: 659.504 MPa
  allowablePeakContactStress[wheel]: 1792 MPa
  allowablePairContactStress: 426.711 MPa
  contactStress: 308.361 MPa
  peakContactStress: 436.089 MPa
  requiredPinionDiameter: 53.286 mm
  maxWidthRatio: 1.6
  topPitchLineSpeed: 1.0394 m/s
  maxSpeed: 6 m/s
checks:
  design-torque: not-applicable
  undercut[pinion]: pass
  pinion-teeth-margin: pass
  tip-thickness[pinion]: pass
  span-measurable[pinion]: not-applicable
  undercut[wheel]: pass
  tip-thickness[wheel]: pass
  span-measurable[wheel]: not-applicable
  center-distance: not-applicable
  contact-fatigue: pass
  bending-fatigue[pinion]: out-of-range
  peak-contact[pinion]: pass
  peak-bending[pinion]: out-of-range
  bending-fatigue[wheel]: out-of-range
  peak-contact[wheel]: pass
  peak-bending[wheel]: out-of-range
  standard-module: pass
  helix-angle: not-applicable
  face-width: pass
  tip-relief: pass
  mesh-continuity: fail
  contact-ratio: fail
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
