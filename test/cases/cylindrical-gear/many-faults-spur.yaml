origin: own design; an overloaded, undercut, too fast spur pair
component:
  kind: cylindrical-gear
  toothType: spur
  module: 3.2 mm
  centerDistance: 170 mm
  nominalRatio: 6.3
  faceWidth: 60 mm
  layout: asymmetric-flexible
  accuracy: { grade: 8, kinematicGrade: 6, backlash: E }
  pinion:
    teeth: 14
    treatment: quenched-tempered
    hardness: 335 HB
    blank: rolled
    material: { yieldStrength: 700 MPa, tensileStrength: 1100 MPa }
    body: { type: forged, bore: 22 mm, keywayToRoot: 4.6 mm }
  wheel:
    teeth: 93
    treatment: quenched-tempered
    hardness: 325 HB
    blank: cast
    material: { yieldStrength: 550 MPa, tensileStrength: 950 MPa }
    body: { type: cast, bore: 55 mm, rimThickness: 8 mm, webThickness: 11 mm, hubThickness: 15 mm, hubLength: 56 mm }
  torque: 130 N*m
  speed: 2900 rpm
  requiredLife: 8000 h
  peakFactor: 3
  reversing: true
  fluctuating: true
  spectrum:
    jam: { loadRatio: 3.4, timeShare: 0.001, speedRatio: 0.51724138 }
    work: { loadRatio: 1, timeShare: 0.999 }
  roughness: 3.2 um
  lubrication: { viscosity50: 50 mm2/s }
computed:
  ratio: 6.64286
  speed[pinion]: 2900 rpm
  torque[pinion]: 130 N*m
  speed[wheel]: 436.559 rpm
  torque[wheel]: 863.571 N*m
  requiredLife: 8000 h
  overloadCycles: 720000
  peakFactor: 3.4
  helixAngle: 0 deg
  transversePressureAngle: 20 deg
  baseHelixAngle: 0 deg
  workingPressureAngle: 20 deg
  centerDistance: 171.2 mm
  tipShortening: 0
  pitchDiameter[pinion]: 44.8 mm
  workingDiameter[pinion]: 44.8 mm
  tipDiameter[pinion]: 51.2 mm
  rootDiameter[pinion]: 36.8 mm
  baseDiameter[pinion]: 42.0982 mm
  equivalentTeeth[pinion]: 14
  minTeeth[pinion]: 17
  tipThickness[pinion]: 2.06714 mm
  spanTeeth[pinion]: 2
  span[pinion]: 14.7977 mm
  chord[pinion]: 4.4384 mm
  chordHeight[pinion]: 2.39221 mm
  pitchDiameter[wheel]: 297.6 mm
  workingDiameter[wheel]: 297.6 mm
  tipDiameter[wheel]: 304 mm
  rootDiameter[wheel]: 289.6 mm
  baseDiameter[wheel]: 279.653 mm
  equivalentTeeth[wheel]: 93
  minTeeth[wheel]: 17
  tipThickness[wheel]: 2.57501 mm
  spanTeeth[wheel]: 11
  span[wheel]: 103.36 mm
  chord[wheel]: 4.4384 mm
  chordHeight[wheel]: 2.39221 mm
  minBacklash: 40 um
  centerDistanceTolerance: 20 um
  transverseContactRatio: 1.6535
  overlapRatio: 0
  totalContactRatio: 1.6535
  pinionWidth: 60 mm
  widthRatio: 1.33929
  pitchLineSpeed: 6.8026 m/s
  tangentialForce: 5803.57 N
  radialForce: 2112.33 N
  axialForce: 0 N
  transverseFactorContact: 1
  transverseFactorBending: 1
  faceFactorContact: 1.22786
  dynamicFactorContact: 1.2721
  specificLoadContact: 151.083 N/mm
  faceFactorBending: 1.47268
  dynamicFactorBending: 1.66026
  specificLoadBending: 236.498 N/mm
  zoneFactor: 1.76393
  contactRatioFactor: 0.884402
  helixFactor: 1
  formFactor[pinion]: 4.41286
  formFactor[wheel]: 3.61194
  roughnessFactor: 0.9
  sensitivityFactor: 0.995114
  contactBaseCycles[pinion]: 3.44531e+07
  contactCycles[pinion]: 1.39061e+09
  contactLifeFactor[pinion]: 0.9
  contactLimit[pinion]: 740 MPa
  requiredContactSafety[pinion]: 1.1
  speedFactor[pinion]: 1.02964
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 561.061 MPa
  bendingCycles[pinion]: 1.39061e+09
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 603 MPa
  reversalFactor[pinion]: 0.65
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 391.95 MPa
  requiredBendingSafety[pinion]: 2.0125
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 193.806 MPa
  peakBendingLimit[pinion]: 1608 MPa
  allowablePeakBendingStress[pinion]: 795.102 MPa
  allowablePeakContactStress[pinion]: 1960 MPa
  contactBaseCycles[wheel]: 3.20362e+07
  contactCycles[wheel]: 2.09339e+08
  contactLifeFactor[wheel]: 0.924768
  contactLimit[wheel]: 720 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1.02964
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 560.921 MPa
  bendingCycles[wheel]: 2.09339e+08
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 585 MPa
  reversalFactor[wheel]: 0.65
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 380.25 MPa
  requiredBendingSafety[wheel]: 2.275
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 166.326 MPa
  peakBendingLimit[wheel]: 1560 MPa
  allowablePeakBendingStress[wheel]: 682.364 MPa
  allowablePeakContactStress[wheel]: 1540 MPa
  allowablePairContactStress: 560.921 MPa
  contactStress: 845.05 MPa
  peakContactStress: 1558.19 MPa
  bendingStress[pinion]: 326.135 MPa
  peakBendingStress[pinion]: 1108.86 MPa
  bendingStress[wheel]: 266.943 MPa
  peakBendingStress[wheel]: 907.605 MPa
  requiredPinionDiameter: 58.8751 mm
  requiredModule: 3.80622 mm
  maxWidthRatio: 1
  topPitchLineSpeed: 6.8026 m/s
  maxSpeed: 6 m/s
  ratioDeviation: 5.44218 %
  requiredKeywayToRoot[pinion]: 6.4 mm
  requiredRimThickness[wheel]: 10 mm
  requiredWebThickness[wheel]: 12 mm
  requiredHubThickness[wheel]: 19.25 mm
  requiredHubLength[wheel]: 60 mm
  requiredViscosity50: 85 mm2/s
checks:
  design-torque: fail
  undercut[pinion]: fail
  pinion-teeth-margin: fail
  tip-thickness[pinion]: pass
  span-measurable[pinion]: not-applicable
  undercut[wheel]: pass
  tip-thickness[wheel]: pass
  span-measurable[wheel]: not-applicable
  center-distance: fail
  contact-fatigue: fail
  bending-fatigue[pinion]: fail
  peak-contact[pinion]: pass
  peak-bending[pinion]: fail
  bending-fatigue[wheel]: fail
  peak-contact[wheel]: fail
  peak-bending[wheel]: fail
  standard-module: fail
  helix-angle: not-applicable
  face-width: fail
  tip-relief: fail
  mesh-continuity: pass
  contact-ratio: pass
  overlap-ratio: not-applicable
  accuracy-speed: fail
  grade-combination: fail
  backlash-class: fail
  ratio-limit: fail
  ratio-deviation: fail
  open-drive: not-applicable
  hardness-difference: fail
  cutting-hardness[pinion]: fail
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
  cutting-hardness[wheel]: fail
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
