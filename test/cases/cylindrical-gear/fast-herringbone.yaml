origin: own design; a herringbone pair above 10 m/s, passing on the allowed overstress
component:
  kind: cylindrical-gear
  toothType: herringbone
  module: 3 mm
  helixAngle: 30 deg
  faceWidth: 115 mm
  layout: symmetric
  allowedOverstress: 3 %
  accuracy: { grade: 7 }
  pinion:
    teeth: 26
    treatment: nitrided-aluminium
    hardness: 850 HV
    coreHardness: 32 HRC
    caseDepth: 0.4 mm
    blank: forged
  wheel:
    teeth: 104
    treatment: through-hardened-protected
    hardness: 52 HRC
    material: { nickel: true, yieldStrength: 1400 MPa, tensileStrength: 1550 MPa }
    blank: forged
  power: 393 kW
  speed: 2950 rpm
  requiredLife: 30000 h
  peakFactor: 2
  roughness: 0.8 um
  lubrication: { viscosity50: 130 mm2/s }
computed:
  ratio: 4
  speed[pinion]: 2950 rpm
  torque[pinion]: 1272.25 N*m
  speed[wheel]: 737.5 rpm
  torque[wheel]: 5089.02 N*m
  requiredLife: 30000 h
  overloadCycles: 0
  peakFactor: 2
  helixAngle: 30 deg
  transversePressureAngle: 22.7959 deg
  baseHelixAngle: 28.0243 deg
  workingPressureAngle: 22.7959 deg
  centerDistance: 225.167 mm
  tipShortening: 0
  pitchDiameter[pinion]: 90.0666 mm
  workingDiameter[pinion]: 90.0666 mm
  tipDiameter[pinion]: 96.0666 mm
  rootDiameter[pinion]: 82.5666 mm
  baseDiameter[pinion]: 83.0316 mm
  equivalentTeeth[pinion]: 40.0296
  minTeeth[pinion]: 11.4724
  tipThickness[pinion]: 2.28467 mm
  spanTeeth[pinion]: 5
  span[pinion]: 41.4966 mm
  chord[pinion]: 4.161 mm
  chordHeight[pinion]: 2.2427 mm
  runoutTolerance[pinion]: 36 um
  rackShiftDeviation[pinion]: 160 um
  rackShiftTolerance[pinion]: 120 um
  spanDeviation[pinion]: 118.058 um
  spanTolerance[pinion]: 64.8432 um
  drawingSpan[pinion]: 41.3785 mm
  chordDeviation[pinion]: 116.48 um
  chordTolerance[pinion]: 87.36 um
  drawingChord[pinion]: 4.04452 mm
  pitchDiameter[wheel]: 360.267 mm
  workingDiameter[wheel]: 360.267 mm
  tipDiameter[wheel]: 366.267 mm
  rootDiameter[wheel]: 352.767 mm
  baseDiameter[wheel]: 332.127 mm
  equivalentTeeth[wheel]: 160.118
  minTeeth[wheel]: 11.4724
  tipThickness[wheel]: 2.46039 mm
  spanTeeth[wheel]: 18
  span[wheel]: 161.558 mm
  chord[wheel]: 4.161 mm
  chordHeight[wheel]: 2.2427 mm
  runoutTolerance[wheel]: 50 um
  rackShiftDeviation[wheel]: 250 um
  rackShiftTolerance[wheel]: 140 um
  spanDeviation[wheel]: 182.97 um
  spanTolerance[wheel]: 71.82 um
  drawingSpan[wheel]: 161.375 mm
  chordDeviation[wheel]: 182 um
  chordTolerance[wheel]: 101.92 um
  drawingChord[wheel]: 3.979 mm
  minBacklash: 185 um
  centerDistanceTolerance: 90 um
  transverseContactRatio: 1.4078
  overlapRatio: 3.05047
  totalContactRatio: 4.45827
  pinionWidth: 115 mm
  widthRatio: 1.27683
  pitchLineSpeed: 13.9118 m/s
  tangentialForce: 28251.4 N
  radialForce: 11873.4 N
  axialForce: 0 N
  transverseFactorContact: 1.09
  transverseFactorBending: 0.855164
  faceFactorContact: 1.18305
  dynamicFactorContact: 1.07988
  specificLoadContact: 342.094 N/mm
  faceFactorBending: 1.33842
  dynamicFactorBending: 1.11982
  specificLoadBending: 314.868 N/mm
  zoneFactor: 1.57207
  contactRatioFactor: 0.842809
  helixFactor: 0.785714
  formFactor[pinion]: 3.79976
  formFactor[wheel]: 3.602
  roughnessFactor: 1
  sensitivityFactor: 0.999935
  contactBaseCycles[pinion]: 1.2e+08
  contactCycles[pinion]: 5.31e+09
  contactLifeFactor[pinion]: 0.9
  contactLimit[pinion]: 1050 MPa
  requiredContactSafety[pinion]: 1.2
  speedFactor[pinion]: 1.05514
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 830.924 MPa
  bendingCycles[pinion]: 5.31e+09
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 684 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 684 MPa
  requiredBendingSafety[pinion]: 1.75
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 390.832 MPa
  peakBendingLimit[pinion]: 2000 MPa
  allowablePeakBendingStress[pinion]: 1142.78 MPa
  allowablePeakContactStress[pinion]: 2550 MPa
  contactBaseCycles[wheel]: 8.70464e+07
  contactCycles[wheel]: 1.3275e+09
  contactLifeFactor[wheel]: 0.9
  contactLimit[wheel]: 1050 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1.05514
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 906.463 MPa
  bendingCycles[wheel]: 1.3275e+09
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 600 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 600 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 342.835 MPa
  peakBendingLimit[wheel]: 2450 MPa
  allowablePeakBendingStress[wheel]: 1399.91 MPa
  allowablePeakContactStress[wheel]: 3920 MPa
  allowablePairContactStress: 781.824 MPa
  contactStress: 793.924 MPa
  peakContactStress: 1122.78 MPa
  bendingStress[pinion]: 313.349 MPa
  peakBendingStress[pinion]: 626.698 MPa
  bendingStress[wheel]: 297.041 MPa
  peakBendingStress[wheel]: 594.082 MPa
  requiredPinionDiameter: 90.9936 mm
  requiredModule: 2.85999 mm
  maxWidthRatio: 1.3
  topPitchLineSpeed: 13.9118 m/s
  maxSpeed: 20 m/s
  requiredViscosity50: 120 mm2/s
checks:
  design-torque: not-applicable
  undercut[pinion]: pass
  pinion-teeth-margin: pass
  tip-thickness[pinion]: pass
  span-measurable[pinion]: pass
  undercut[wheel]: pass
  tip-thickness[wheel]: pass
  span-measurable[wheel]: fail
  center-distance: not-applicable
  contact-fatigue: pass
  bending-fatigue[pinion]: pass
  peak-contact[pinion]: pass
  peak-bending[pinion]: pass
  bending-fatigue[wheel]: pass
  peak-contact[wheel]: pass
  peak-bending[wheel]: pass
  standard-module: pass
  helix-angle: pass
  face-width: pass
  tip-relief: not-applicable
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: pass
  accuracy-speed: pass
  grade-combination: pass
  backlash-class: pass
  ratio-limit: pass
  ratio-deviation: not-applicable
  open-drive: not-applicable
  hardness-difference: not-applicable
  cutting-hardness[pinion]: not-applicable
  induction-module[pinion]: not-applicable
  core-hardness[pinion]: not-applicable
  case-depth[pinion]: pass
  nitriding-abrasion[pinion]: pass
  cast-speed[pinion]: not-applicable
  rim-thickness[pinion]: not-applicable
  web-thickness[pinion]: not-applicable
  hub-thickness[pinion]: not-applicable
  hub-length[pinion]: not-applicable
  keyway-to-root[pinion]: not-applicable
  cutting-hardness[wheel]: not-applicable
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
  oil-viscosity: pass
  bath-speed: pass
