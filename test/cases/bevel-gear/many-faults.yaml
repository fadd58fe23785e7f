origin: own design; an overloaded, too wide and too fast pair with circular teeth
component:
  kind: bevel-gear
  toothType: circular
  toothForm: form-2
  outerModule: 2.5 mm
  spiralAngle: 20 deg
  spiralSense: opposite
  cutterDiameter: 315 mm
  shift: -0.3
  nominalRatio: 5
  faceWidth: 35.5 mm
  layout: straddle
  accuracy: { grade: 9, kinematicGrade: 7, backlash: D }
  pinion:
    teeth: 17
    treatment: quenched-tempered
    hardness: 250 HB
    blank: rolled
    material: { yieldStrength: 450 MPa, tensileStrength: 750 MPa }
    body: { type: forged, bore: 20 mm, keywayToRoot: 2 mm }
  wheel:
    teeth: 89
    treatment: normalized
    hardness: 240 HB
    blank: cast
    material: { yieldStrength: 340 MPa, tensileStrength: 600 MPa }
    body: { type: cast, bore: 45 mm, rimThickness: 8 mm, webThickness: 8 mm, hubThickness: 12 mm, hubLength: 40 mm }
  torque: 75 N*m
  speed: 2900 rpm
  requiredLife: 5000 h
  peakFactor: 2.8
  lubrication: { viscosity50: 40 mm2/s }
computed:
  ratio: 5.23529
  speed[pinion]: 2900 rpm
  torque[pinion]: 75 N*m
  speed[wheel]: 553.933 rpm
  torque[wheel]: 392.647 N*m
  requiredLife: 5000 h
  overloadCycles: 0
  peakFactor: 2.8
  crownTeeth: 90.6091
  outerModule: 2.5 mm
  outerConeDistance: 113.261 mm
  meanConeDistance: 95.5113 mm
  meanNormalModule: 1.98107 mm
  widthRatio: 0.313434
  recommendedShift: 0.425738
  pitchAngle[pinion]: 10.8139 deg
  outerPitchDiameter[pinion]: 42.5 mm
  meanPitchDiameter[pinion]: 35.8395 mm
  toothThickness[pinion]: 2.67922 mm
  dedendumAngle[pinion]: 2.49772 deg
  tipAngle[pinion]: 12.7019 deg
  rootAngle[pinion]: 8.31616 deg
  outerAddendum[pinion]: 1.97185 mm
  outerDedendum[pinion]: 3.84493 mm
  outerTipDiameter[pinion]: 46.3737 mm
  apexToCrown[pinion]: 110.88 mm
  equivalentTeeth[pinion]: 20.858
  minEquivalentTeeth[pinion]: 22.4425
  chord[pinion]: 2.36575 mm
  chordHeight[pinion]: 0.956195 mm
  runoutTolerance[pinion]: 36 um
  chordTolerance[pinion]: 55 um
  pitchAngle[wheel]: 79.1861 deg
  outerPitchDiameter[wheel]: 222.5 mm
  meanPitchDiameter[wheel]: 187.63 mm
  toothThickness[wheel]: 3.54448 mm
  dedendumAngle[wheel]: 1.88799 deg
  tipAngle[wheel]: 81.6838 deg
  rootAngle[wheel]: 77.2981 deg
  outerAddendum[wheel]: 3.34966 mm
  outerDedendum[wheel]: 2.46712 mm
  outerTipDiameter[wheel]: 223.757 mm
  apexToCrown[wheel]: 17.9598 mm
  equivalentTeeth[wheel]: 571.683
  minEquivalentTeeth[wheel]: 12.0844
  chord[wheel]: 3.12978 mm
  chordHeight[wheel]: 2.00579 mm
  runoutTolerance[wheel]: 53 um
  chordTolerance[wheel]: 75 um
  transverseContactRatio: 1.6545
  overlapRatio: 1.95088
  totalContactRatio: 2.55799
  ratingContactRatio: 1.23
  pitchLineSpeed: 5.442 m/s
  tangentialForce: 4185.32 N
  axialForce[pinion]: -1192.13 N
  axialForce[wheel]: 1878.12 N
  radialForce[pinion]: 1878.12 N
  radialForce[wheel]: -1192.13 N
  faceLoadArgument: 0.972937
  transverseFactorContact: 1
  faceFactorContact: 1.09729
  dynamicFactorContact: 1.07442
  specificLoadContact: 138.995 N/mm
  faceFactorBending: 1.08729
  dynamicFactorBending: 1.22768
  specificLoadBending: 157.374 N/mm
  zoneFactor: 1.67678
  contactRatioFactor: 0.960902
  helixFactor: 0.857143
  formFactor[pinion]: 5.44596
  formFactor[wheel]: 4.22542
  thinningFactor[pinion]: 1
  thinningFactor[wheel]: 1
  roughnessFactor: 0.9
  sensitivityFactor: 1.01355
  contactBaseCycles[pinion]: 1.70678e+07
  contactCycles[pinion]: 8.7e+08
  contactLifeFactor[pinion]: 0.9
  contactLimit[pinion]: 570 MPa
  requiredContactSafety[pinion]: 1.1
  speedFactor[pinion]: 1.00692
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 422.632 MPa
  bendingCycles[pinion]: 8.7e+08
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 450 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 450 MPa
  requiredBendingSafety[pinion]: 2.0125
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 226.633 MPa
  peakBendingLimit[pinion]: 1200 MPa
  allowablePeakBendingStress[pinion]: 604.355 MPa
  allowablePeakContactStress[pinion]: 1260 MPa
  contactBaseCycles[wheel]: 1.54749e+07
  contactCycles[wheel]: 1.6618e+08
  contactLifeFactor[wheel]: 0.905824
  contactLimit[wheel]: 550 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1.00692
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 410.441 MPa
  bendingCycles[wheel]: 1.6618e+08
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 432 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 432 MPa
  requiredBendingSafety[wheel]: 2.275
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 192.464 MPa
  peakBendingLimit[wheel]: 1152 MPa
  allowablePeakBendingStress[wheel]: 513.237 MPa
  allowablePeakContactStress[wheel]: 952 MPa
  allowablePairContactStress: 374.883 MPa
  contactStress: 954.964 MPa
  peakContactStress: 1597.96 MPa
  bendingStress[pinion]: 436.257 MPa
  peakBendingStress[pinion]: 1221.52 MPa
  bendingStress[wheel]: 338.484 MPa
  peakBendingStress[wheel]: 947.754 MPa
  requiredPinionDiameter: 79.2714 mm
  requiredModule: 3.1099 mm
  topPitchLineSpeed: 5.442 m/s
  maxSpeed: 4 m/s
  ratioDeviation: 4.70588 %
  requiredKeywayToRoot[pinion]: 4.5 mm
  requiredRimThickness[wheel]: 10 mm
  requiredWebThickness[wheel]: 10 mm
  requiredHubThickness[wheel]: 15.75 mm
  requiredHubLength[wheel]: 45 mm
  requiredViscosity50: 60 mm2/s
checks:
  design-torque: not-applicable
  undercut[pinion]: fail
  undercut[wheel]: pass
  contact-fatigue: fail
  bending-fatigue[pinion]: fail
  peak-contact[pinion]: fail
  peak-bending[pinion]: fail
  bending-fatigue[wheel]: fail
  peak-contact[wheel]: fail
  peak-bending[wheel]: fail
  face-width-module: fail
  face-width: fail
  tooth-form-range: pass
  cutter-diameter: fail
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: pass
  accuracy-speed: fail
  grade-combination: fail
  backlash-class: fail
  ratio-limit: fail
  ratio-deviation: fail
  open-drive: not-applicable
  hardness-difference: fail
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
  keyway-to-root[pinion]: fail
  cutting-hardness[wheel]: pass
  induction-module[wheel]: not-applicable
  core-hardness[wheel]: not-applicable
  case-depth[wheel]: not-applicable
  nitriding-abrasion[wheel]: not-applicable
  cast-speed[wheel]: fail
  rim-thickness[wheel]: fail
  web-thickness[wheel]: fail
  hub-thickness[wheel]: fail
  hub-length[wheel]: fail
  keyway-to-root[wheel]: not-applicable
  oil-viscosity: fail
  bath-speed: pass
