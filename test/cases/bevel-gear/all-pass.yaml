origin: own design; first stage of a reversing bevel-helical reducer, carburized circular teeth
component:
  kind: bevel-gear
  toothType: circular
  meanNormalModule: 3.5 mm
  spiralAngle: 35 deg
  spiralSense: same
  cutterDiameter: 250 mm
  shift: 0.31
  tangentialShift: 0.06
  nominalRatio: 3.15
  faceWidth: 42 mm
  layout: overhung-roller
  accuracy: { grade: 7, backlash: C }
  pinion:
    teeth: 19
    treatment: carburized
    material: { nickel: true }
    hardness: 60 HRC
    coreHardness: 38 HRC
    caseDepth: 1.2 mm
    blank: forged
  wheel:
    teeth: 60
    treatment: carburized
    hardness: 58 HRC
    coreHardness: 34 HRC
    caseDepth: 1.2 mm
    blank: forged
    body:
      type: forged
      bore: 60 mm
      rimThickness: 14 mm
      webThickness: 16 mm
      hubThickness: 18 mm
      hubLength: 72 mm
      keywayToRoot: 70 mm
  power: 37 kW
  speed: 1470 rpm
  requiredLife: 20000 h
  peakFactor: 2.2
  reversing: true
  roughness: 1.25 um
  lubrication: { viscosity50: 150 mm2/s }
computed:
  ratio: 3.15789
  speed[pinion]: 1470 rpm
  torque[pinion]: 240.374 N*m
  speed[wheel]: 465.5 rpm
  torque[wheel]: 759.076 N*m
  requiredLife: 20000 h
  overloadCycles: 0
  peakFactor: 2.2
  crownTeeth: 62.9365
  outerModule: 4.94005 mm
  outerConeDistance: 155.455 mm
  meanConeDistance: 134.455 mm
  meanNormalModule: 3.5 mm
  widthRatio: 0.270175
  recommendedShift: 0.306061
  pitchAngle[pinion]: 17.5713 deg
  outerPitchDiameter[pinion]: 93.861 mm
  meanPitchDiameter[pinion]: 81.1815 mm
  toothThickness[pinion]: 6.4976 mm
  dedendumAngle[pinion]: 1.54525 deg
  tipAngle[pinion]: 19.8035 deg
  rootAngle[pinion]: 16.026 deg
  outerAddendum[pinion]: 5.40356 mm
  outerDedendum[pinion]: 3.8565 mm
  outerTipDiameter[pinion]: 104.164 mm
  apexToCrown[pinion]: 146.57 mm
  equivalentTeeth[pinion]: 36.2586
  minEquivalentTeeth[pinion]: 12.4028
  chord[pinion]: 5.73738 mm
  chordHeight[pinion]: 3.54084 mm
  runoutTolerance[pinion]: 36 um
  chordDeviation[pinion]: 54 um
  chordTolerance[pinion]: 70 um
  drawingChord[pinion]: 5.68338 mm
  pitchAngle[wheel]: 72.4287 deg
  outerPitchDiameter[wheel]: 296.403 mm
  meanPitchDiameter[wheel]: 256.363 mm
  toothThickness[wheel]: 4.49797 mm
  dedendumAngle[wheel]: 2.23222 deg
  tipAngle[wheel]: 73.974 deg
  rootAngle[wheel]: 70.1965 deg
  outerAddendum[wheel]: 2.9815 mm
  outerDedendum[wheel]: 6.27856 mm
  outerTipDiameter[wheel]: 298.203 mm
  apexToCrown[wheel]: 44.0881 mm
  equivalentTeeth[wheel]: 361.582
  minEquivalentTeeth[wheel]: 23.5473
  chord[wheel]: 3.97171 mm
  chordHeight[wheel]: 1.69218 mm
  runoutTolerance[wheel]: 53 um
  chordDeviation[wheel]: 81 um
  chordTolerance[wheel]: 95 um
  drawingChord[wheel]: 3.89071 mm
  transverseContactRatio: 1.24146
  overlapRatio: 2.1909
  totalContactRatio: 2.51819
  ratingContactRatio: 1.24
  pitchLineSpeed: 6.24846 m/s
  tangentialForce: 5921.89 N
  axialForce[pinion]: 4747.44 N
  axialForce[wheel]: 1256.67 N
  radialForce[pinion]: 1256.67 N
  radialForce[wheel]: 4747.44 N
  reverseAxialForce[pinion]: -3158.73 N
  reverseAxialForce[wheel]: 3760.29 N
  reverseRadialForce[pinion]: 3760.29 N
  reverseRadialForce[wheel]: -3158.73 N
  faceLoadArgument: 0.49322
  transverseFactorContact: 1
  faceFactorContact: 1.12331
  dynamicFactorContact: 1.03124
  specificLoadContact: 163.331 N/mm
  faceFactorBending: 1.19195
  dynamicFactorBending: 1.05248
  specificLoadBending: 176.882 N/mm
  zoneFactor: 1.50664
  contactRatioFactor: 0.959166
  helixFactor: 0.75
  formFactor[pinion]: 4.30676
  formFactor[wheel]: 4.44349
  thinningFactor[pinion]: 1
  thinningFactor[wheel]: 1.048
  roughnessFactor: 1
  sensitivityFactor: 0.962678
  contactBaseCycles[pinion]: 1.2e+08
  contactCycles[pinion]: 1.764e+09
  contactLifeFactor[pinion]: 0.9
  contactLimit[pinion]: 1380 MPa
  requiredContactSafety[pinion]: 1.2
  speedFactor[pinion]: 1.01375
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 1049.23 MPa
  bendingCycles[pinion]: 1.764e+09
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 800 MPa
  reversalFactor[pinion]: 0.75
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 600 MPa
  requiredBendingSafety[pinion]: 1.75
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 330.061 MPa
  peakBendingLimit[pinion]: 2650 MPa
  allowablePeakBendingStress[pinion]: 1457.77 MPa
  allowablePeakContactStress[pinion]: 2400 MPa
  contactBaseCycles[wheel]: 1.2e+08
  contactCycles[wheel]: 5.586e+08
  contactLifeFactor[wheel]: 0.937929
  contactLimit[wheel]: 1334 MPa
  requiredContactSafety[wheel]: 1.2
  speedFactor[wheel]: 1.01375
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 1057 MPa
  bendingCycles[wheel]: 5.586e+08
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 700 MPa
  reversalFactor[wheel]: 0.75
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 525 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 288.803 MPa
  peakBendingLimit[wheel]: 2100 MPa
  allowablePeakBendingStress[wheel]: 1155.21 MPa
  allowablePeakContactStress[wheel]: 2320 MPa
  allowablePairContactStress: 947.804 MPa
  contactStress: 626.195 MPa
  peakContactStress: 928.798 MPa
  bendingStress[pinion]: 192.048 MPa
  peakBendingStress[pinion]: 422.506 MPa
  bendingStress[wheel]: 207.656 MPa
  peakBendingStress[wheel]: 456.844 MPa
  requiredPinionDiameter: 71.1999 mm
  requiredModule: 4.42567 mm
  topPitchLineSpeed: 6.24846 m/s
  maxSpeed: 16 m/s
  ratioDeviation: 0.250627 %
  requiredRimThickness[wheel]: 10 mm
  requiredWebThickness[wheel]: 10 mm
  requiredHubThickness[wheel]: 15 mm
  requiredHubLength[wheel]: 60 mm
  requiredKeywayToRoot[wheel]: 8.89209 mm
  requiredViscosity50: 120 mm2/s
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
  tooth-form-range: pass
  cutter-diameter: pass
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: pass
  accuracy-speed: pass
  grade-combination: pass
  backlash-class: pass
  ratio-limit: pass
  ratio-deviation: pass
  open-drive: not-applicable
  hardness-difference: not-applicable
  cutting-hardness[pinion]: not-applicable
  induction-module[pinion]: not-applicable
  core-hardness[pinion]: pass
  case-depth[pinion]: pass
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
  rim-thickness[wheel]: pass
  web-thickness[wheel]: pass
  hub-thickness[wheel]: pass
  hub-length[wheel]: pass
  keyway-to-root[wheel]: pass
  oil-viscosity: pass
  bath-speed: pass
