origin: own design; the wheel's torque has no losses and the coupling's has, the bearings stand back to back, and an overload lasts too long to be one
component:
  kind: shaft
  material: { grade: "45" }
  peakFactor: 1.2
  speed: 75 rpm
  requiredLife: 8000 h
  spectrum:
    heavy: { loadRatio: 1.4, timeShare: 0.01 }
    full: { loadRatio: 1, timeShare: 0.05 }
    empty: { loadRatio: 0.2, timeShare: 0.94, speedRatio: 1.5 }
  axialFixing: back-to-back
  segments:
    left-journal: { start: 0 mm, end: 40 mm, diameter: 55 mm }
    wheel-seat: { start: 40 mm, end: 120 mm, diameter: 60 mm }
    right-journal: { start: 120 mm, end: 200 mm, diameter: 55 mm }
    end: { start: 200 mm, end: 310 mm, diameter: 50 mm }
  supports:
    left: { position: 12 mm, bearingType: tapered-roller }
    right: { position: 154 mm, bearingType: tapered-roller }
  loads:
    wheel:
      {
        element: gear,
        position: 80 mm,
        torque: 604 N*m,
        role: input,
        workingDiameter: 300 mm,
        helixAngle: 15 deg,
        axialDirection: left,
      }
    coupling:
      { element: coupling, position: 255 mm, torque: 580 N*m, role: output, couplingType: pin, pitchDiameter: 160 mm }
  sections:
    wheel: { position: 80 mm, roughness: 1.25 um, keyway: { cutter: end-mill }, fit: press }
    right-bearing: { position: 154 mm, roughness: 0.8 um, fit: bearing }
computed:
  torqueImbalance: 3.97351 %
  tangentialForce[wheel]: 4026.67 N
  radialForce[wheel]: 1517.29 N
  axialForce[wheel]: 1078.94 N
  couplingForce[coupling]: 1887.5 N
  span: 142 mm
  axialLoad: 1078.94 N
  axialReaction[left]: 0 N
  reactionY[left]: 1930.43 N
  reactionZ[left]: -2098.4 N
  radialReaction[left]: 4193.81 N
  supportSlope[left]: 8.38351e-05 rad
  axialReaction[right]: 1078.94 N
  reactionY[right]: -413.139 N
  reactionZ[right]: -1928.26 N
  radialReaction[right]: 5202.04 N
  supportSlope[right]: 0.00012443 rad
  deflection[wheel]: 0.00387405 mm
  slope[wheel]: 2.65863e-05 rad
  deflection[coupling]: 0.0199545 mm
  maxDeflection: 0.00390806 mm
  twistAngle: 0.0892375 deg
  twistPerMetre: 0.509929 deg
  requiredSafety: 1.8
  allowableBendingStress: 56 MPa
  torqueFactor: 0.580311
  allowablePeakStress: 216 MPa
  overloadCycles: 360000
  bendingMoment[wheel]: 285.179 N*m
  torque[wheel]: 604 N*m
  reducedMoment[wheel]: 451.866 N*m
  requiredDiameter[wheel]: 45.3729 mm
  sectionModulus[wheel]: 18650.5 mm3
  polarSectionModulus[wheel]: 40250.6 mm3
  bendingStress[wheel]: 15.2906 MPa
  torsionStress[wheel]: 15.006 MPa
  torsionAmplitude[wheel]: 7.503 MPa
  bendingConcentration[wheel]: 3.4355
  torsionConcentration[wheel]: 2.478
  lifeFactor[wheel]: 1.01719
  bendingSafety[wheel]: 5.22819
  torsionSafety[wheel]: 8.58047
  safetyFactor[wheel]: 4.46469
  peakStress[wheel]: 42.4909 MPa
  bendingMoment[right-bearing]: 190.637 N*m
  torque[right-bearing]: 604 N*m
  reducedMoment[right-bearing]: 398.997 N*m
  requiredDiameter[right-bearing]: 41.4566 mm
  sectionModulus[right-bearing]: 16637.5 mm3
  polarSectionModulus[right-bearing]: 33275 mm3
  bendingStress[right-bearing]: 11.4583 MPa
  torsionStress[right-bearing]: 18.1518 MPa
  torsionAmplitude[right-bearing]: 9.07588 MPa
  bendingConcentration[right-bearing]: 3.40775
  torsionConcentration[right-bearing]: 2.46025
  lifeFactor[right-bearing]: 1.01719
  bendingSafety[right-bearing]: 7.03362
  torsionSafety[right-bearing]: 7.14361
  safetyFactor[right-bearing]: 5.01195
  peakStress[right-bearing]: 47.0693 MPa
checks:
  deflection: pass
  support-slope[left]: not-applicable
  support-slope[right]: not-applicable
  gear-slope[wheel]: pass
  twist: not-applicable
  safety-in-range: not-applicable
  design-torque: fail
  fatigue[wheel]: pass
  static-strength[wheel]: pass
  combined-stress[wheel]: pass
  fillet-hub[wheel]: not-applicable
  fillet-bearing[wheel]: not-applicable
  bearing-seat-diameter[wheel]: not-applicable
  bearing-seat-roughness[wheel]: not-applicable
  fatigue[right-bearing]: pass
  static-strength[right-bearing]: pass
  combined-stress[right-bearing]: pass
  fillet-hub[right-bearing]: not-applicable
  fillet-bearing[right-bearing]: not-applicable
  bearing-seat-diameter[right-bearing]: pass
  bearing-seat-roughness[right-bearing]: pass
