origin: own design; slow stage of a conveyor reducer, carburized pinion against an improved wheel
component:
  kind: cylindrical-gear
  toothType: helical
  module: 4 mm
  centerDistance: 200 mm
  nominalRatio: 4
  faceWidth: 80 mm
  pinionWidth: 88 mm
  layout: asymmetric-rigid
  accuracy: { grade: 8, kinematicGrade: 9, contactGrade: 7, backlash: C }
  pinion:
    teeth: 20
    shift: 0.3
    treatment: carburized-protected
    hardness: 59 HRC
    coreHardness: 35 HRC
    caseDepth: 0.9 mm
    blank: forged
  wheel:
    teeth: 78
    shift: -0.3
    treatment: quenched-tempered
    hardness: 285 HB
    blank: forged
    material: { yieldStrength: 750 MPa, tensileStrength: 900 MPa }
    body:
      type: forged
      bore: 75 mm
      rimThickness: 14 mm
      webThickness: 22 mm
      hubThickness: 22 mm
      hubLength: 95 mm
      keywayToRoot: 112 mm
  torque: 400 N*m
  speed: 290 rpm
  requiredLife: 16000 h
  peakFactor: 2.2
  spectrum:
    start: { loadRatio: 1.5, timeShare: 0.0001 }
    full: { loadRatio: 1, timeShare: 0.4 }
    part: { loadRatio: 0.6, timeShare: 0.5999 }
  roughness: 1.6 um
  lubrication: { viscosity50: 300 mm2/s }
computed:
  ratio: 3.9
  speed[pinion]: 290 rpm
  torque[pinion]: 400 N*m
  speed[wheel]: 74.359 rpm
  torque[wheel]: 1560 N*m
  requiredLife: 16000 h
  overloadCycles: 27840
  peakFactor: 2.2
  helixAngle: 11.4783 deg
  transversePressureAngle: 20.3749 deg
  baseHelixAngle: 10.7776 deg
  workingPressureAngle: 20.3749 deg
  centerDistance: 200 mm
  tipShortening: 0
  pitchDiameter[pinion]: 81.6327 mm
  workingDiameter[pinion]: 81.6327 mm
  tipDiameter[pinion]: 92.0327 mm
  rootDiameter[pinion]: 74.0327 mm
  baseDiameter[pinion]: 76.5253 mm
  equivalentTeeth[pinion]: 21.2496
  minTeeth[pinion]: 11.2542
  tipThickness[pinion]: 2.34537 mm
  spanTeeth[pinion]: 3
  span[pinion]: 31.5291 mm
  chord[pinion]: 6.3196 mm
  chordHeight[pinion]: 4.04983 mm
  runoutTolerance[pinion]: 80 um
  rackShiftDeviation[pinion]: 110 um
  rackShiftTolerance[pinion]: 180 um
  spanDeviation[pinion]: 94.392 um
  spanTolerance[pinion]: 84.816 um
  drawingSpan[pinion]: 31.4347 mm
  chordDeviation[pinion]: 80.08 um
  chordTolerance[pinion]: 131.04 um
  drawingChord[pinion]: 6.23952 mm
  pitchDiameter[wheel]: 318.367 mm
  workingDiameter[wheel]: 318.367 mm
  tipDiameter[wheel]: 323.967 mm
  rootDiameter[wheel]: 305.967 mm
  baseDiameter[wheel]: 298.449 mm
  equivalentTeeth[wheel]: 82.8736
  minTeeth[wheel]: 20.9007
  tipThickness[wheel]: 3.3034 mm
  spanTeeth[wheel]: 9
  span[wheel]: 104.181 mm
  chord[wheel]: 4.7764 mm
  chordHeight[wheel]: 1.9307 mm
  runoutTolerance[wheel]: 100 um
  rackShiftDeviation[wheel]: 180 um
  rackShiftTolerance[wheel]: 200 um
  spanDeviation[wheel]: 147.06 um
  spanTolerance[wheel]: 88.92 um
  drawingSpan[wheel]: 104.034 mm
  chordDeviation[wheel]: 131.04 um
  chordTolerance[wheel]: 145.6 um
  drawingChord[wheel]: 4.64536 mm
  minBacklash: 115 um
  centerDistanceTolerance: 55 um
  transverseContactRatio: 1.57607
  overlapRatio: 1.26686
  totalContactRatio: 2.84293
  pinionWidth: 88 mm
  widthRatio: 0.98
  pitchLineSpeed: 1.23954 m/s
  tangentialForce: 9800 N
  radialForce: 3639.7 N
  axialForce: 1989.97 N
  transverseFactorContact: 1.09
  transverseFactorBending: 0.817244
  faceFactorContact: 1.068
  dynamicFactorContact: 1.0124
  specificLoadContact: 144.372 N/mm
  faceFactorBending: 1.156
  dynamicFactorBending: 1.03719
  specificLoadBending: 120.033 N/mm
  zoneFactor: 1.7349
  contactRatioFactor: 0.796547
  helixFactor: 0.918012
  formFactor[pinion]: 3.68017
  formFactor[wheel]: 3.74507
  roughnessFactor: 0.95
  sensitivityFactor: 0.978446
  contactBaseCycles[pinion]: 1.2e+08
  contactCycles[pinion]: 1.47435e+08
  contactLifeFactor[pinion]: 1
  contactLimit[pinion]: 1357 MPa
  requiredContactSafety[pinion]: 1.2
  speedFactor[pinion]: 1
  contactSizeFactor[pinion]: 1
  allowableContactStress[pinion]: 1074.29 MPa
  bendingCycles[pinion]: 1.13043e+08
  bendingLifeFactor[pinion]: 1
  bendingLimit[pinion]: 800 MPa
  reversalFactor[pinion]: 1
  grindingFactor[pinion]: 1
  bendingEndurance[pinion]: 800 MPa
  requiredBendingSafety[pinion]: 1.65
  bendingSizeFactor[pinion]: 1
  allowableBendingStress[pinion]: 474.398 MPa
  peakBendingLimit[pinion]: 2650 MPa
  allowablePeakBendingStress[pinion]: 1481.65 MPa
  allowablePeakContactStress[pinion]: 2360 MPa
  contactBaseCycles[wheel]: 2.33749e+07
  contactCycles[wheel]: 3.78038e+07
  contactLifeFactor[wheel]: 1
  contactLimit[wheel]: 640 MPa
  requiredContactSafety[wheel]: 1.1
  speedFactor[wheel]: 1
  contactSizeFactor[wheel]: 1
  allowableContactStress[wheel]: 552.727 MPa
  bendingCycles[wheel]: 3.05518e+07
  bendingLifeFactor[wheel]: 1
  bendingLimit[wheel]: 513 MPa
  reversalFactor[wheel]: 1
  grindingFactor[wheel]: 1
  bendingEndurance[wheel]: 513 MPa
  requiredBendingSafety[wheel]: 1.75
  bendingSizeFactor[wheel]: 1
  allowableBendingStress[wheel]: 286.824 MPa
  peakBendingLimit[wheel]: 1368 MPa
  allowablePeakBendingStress[wheel]: 764.865 MPa
  allowablePeakContactStress[wheel]: 2100 MPa
  allowablePairContactStress: 679.855 MPa
  contactStress: 566.493 MPa
  peakContactStress: 840.245 MPa
  bendingStress[pinion]: 101.381 MPa
  peakBendingStress[pinion]: 223.039 MPa
  bendingStress[wheel]: 103.169 MPa
  peakBendingStress[wheel]: 226.973 MPa
  requiredPinionDiameter: 72.2853 mm
  requiredModule: 2.84471 mm
  maxWidthRatio: 1.25
  topPitchLineSpeed: 1.23954 m/s
  maxSpeed: 12 m/s
  ratioDeviation: 2.5 %
  requiredRimThickness[wheel]: 10 mm
  requiredWebThickness[wheel]: 12 mm
  requiredHubThickness[wheel]: 18.75 mm
  requiredHubLength[wheel]: 80 mm
  requiredKeywayToRoot[wheel]: 8 mm
  requiredViscosity50: 270 mm2/s
checks:
  design-torque: pass
  undercut[pinion]: pass
  pinion-teeth-margin: pass
  tip-thickness[pinion]: pass
  span-measurable[pinion]: pass
  undercut[wheel]: pass
  tip-thickness[wheel]: pass
  span-measurable[wheel]: pass
  center-distance: pass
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
  tip-relief: pass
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
  cutting-hardness[wheel]: pass
  induction-module[wheel]: not-applicable
  core-hardness[wheel]: not-applicable
  case-depth[wheel]: not-applicable
  nitriding-abrasion[wheel]: not-applicable
  cast-speed[wheel]: not-applicable
  rim-thickness[wheel]: pass
  web-thickness[wheel]: pass
  hub-thickness[wheel]: pass
  hub-length[wheel]: pass
  keyway-to-root[wheel]: pass
  oil-viscosity: pass
  bath-speed: pass
