origin: own design; output shaft of a helical reducer with a pin coupling; every rule that applies holds
component:
  kind: shaft
  material: { grade: "45" }
  requiredSafety: 1.7
  peakFactor: 2.2
  twist: { application: gearbox }
  axialFixing: face-to-face
  segments:
    end: { start: 0 mm, end: 82 mm, diameter: 50 mm }
    left-journal: { start: 82 mm, end: 170 mm, diameter: 55 mm }
    wheel-seat: { start: 170 mm, end: 245 mm, diameter: 60 mm }
    collar: { start: 245 mm, end: 260 mm, diameter: 66 mm }
    right-journal: { start: 260 mm, end: 282 mm, diameter: 55 mm }
  supports:
    left: { position: 143 mm, bearingType: radial-ball }
    right: { position: 271 mm, bearingType: radial-ball }
  loads:
    coupling:
      { element: coupling, position: 41 mm, torque: 480 N*m, role: output, couplingType: pin, pitchDiameter: 130 mm }
    wheel:
      {
        element: gear,
        position: 207 mm,
        torque: 480 N*m,
        role: input,
        workingDiameter: 260 mm,
        helixAngle: 12 deg,
        axialDirection: right,
      }
  sections:
    end-shoulder: { position: 82 mm, roughness: 1.25 um, fillet: { radius: 1.6 mm, hubChamfer: 2 mm } }
    left-bearing: { position: 143 mm, roughness: 0.8 um, fit: bearing }
    wheel: { position: 207 mm, roughness: 1.25 um, keyway: { cutter: end-mill }, fit: press }
    right-shoulder: { position: 260 mm, roughness: 0.8 um, fillet: { radius: 1.2 mm, bearingChamfer: 2.5 mm } }
computed:
  torqueImbalance: 0 %
  couplingForce[coupling]: 1846.15 N
  tangentialForce[wheel]: 3692.31 N
  radialForce[wheel]: 1373.91 N
  axialForce[wheel]: 784.824 N
  span: 128 mm
  axialLoad: 784.824 N
  axialReaction[left]: 0 N
  reactionY[left]: -110.13 N
  reactionZ[left]: -1846.15 N
  radialReaction[left]: 5166.74 N
  supportSlope[left]: 0.000103321 rad
  axialReaction[right]: 784.824 N
  reactionY[right]: 1484.04 N
  reactionZ[right]: -1846.15 N
  radialReaction[right]: 3839.84 N
  supportSlope[right]: 6.21663e-05 rad
  deflection[coupling]: 0.0176706 mm
  deflection[wheel]: 0.00281969 mm
  slope[wheel]: 1.71292e-05 rad
  maxDeflection: 0.00283526 mm
  twistAngle: 0.0654264 deg
  twistPerMetre: 0.394135 deg
  requiredSafety: 1.7
  allowableBendingStress: 56 MPa
  torqueFactor: 0.580311
  allowablePeakStress: 216 MPa
  bendingMoment[end-shoulder]: 75.6923 N*m
  torque[end-shoulder]: 480 N*m
  reducedMoment[end-shoulder]: 288.65 N*m
  requiredDiameter[end-shoulder]: 37.2159 mm
  sectionModulus[end-shoulder]: 12500 mm3
  polarSectionModulus[end-shoulder]: 25000 mm3
  bendingStress[end-shoulder]: 6.05538 MPa
  torsionStress[end-shoulder]: 19.2 MPa
  torsionAmplitude[end-shoulder]: 9.6 MPa
  bendingConcentration[end-shoulder]: 2.33314
  torsionConcentration[end-shoulder]: 2.27375
  lifeFactor[end-shoulder]: 1
  bendingSafety[end-shoulder]: 19.1109
  torsionSafety[end-shoulder]: 7.17231
  safetyFactor[end-shoulder]: 6.71498
  peakStress[end-shoulder]: 74.5274 MPa
  bendingMoment[left-bearing]: 188.308 N*m
  torque[left-bearing]: 480 N*m
  reducedMoment[left-bearing]: 336.228 N*m
  requiredDiameter[left-bearing]: 39.1575 mm
  sectionModulus[left-bearing]: 16637.5 mm3
  polarSectionModulus[left-bearing]: 33275 mm3
  bendingStress[left-bearing]: 11.3183 MPa
  torsionStress[left-bearing]: 14.4252 MPa
  torsionAmplitude[left-bearing]: 7.21262 MPa
  bendingConcentration[left-bearing]: 3.40775
  torsionConcentration[left-bearing]: 2.46025
  lifeFactor[left-bearing]: 1
  bendingSafety[left-bearing]: 7.00029
  torsionSafety[left-bearing]: 8.8371
  safetyFactor[left-bearing]: 5.48726
  peakStress[left-bearing]: 60.6479 MPa
  bendingMoment[wheel]: 245.75 N*m
  torque[wheel]: 480 N*m
  reducedMoment[wheel]: 371.46 N*m
  requiredDiameter[wheel]: 42.5041 mm
  sectionModulus[wheel]: 18650.5 mm3
  polarSectionModulus[wheel]: 40250.6 mm3
  bendingStress[wheel]: 13.1765 MPa
  torsionStress[wheel]: 11.9253 MPa
  torsionAmplitude[wheel]: 5.96265 MPa
  bendingConcentration[wheel]: 3.4355
  torsionConcentration[wheel]: 2.478
  lifeFactor[wheel]: 1
  bendingSafety[wheel]: 5.96448
  torsionSafety[wheel]: 10.6146
  safetyFactor[wheel]: 5.1998
  peakStress[wheel]: 54.2313 MPa
  bendingMoment[right-shoulder]: 42.2382 N*m
  torque[right-shoulder]: 0 N*m
  reducedMoment[right-shoulder]: 42.2382 N*m
  requiredDiameter[right-shoulder]: 19.6113 mm
  sectionModulus[right-shoulder]: 16637.5 mm3
  polarSectionModulus[right-shoulder]: 33275 mm3
  bendingStress[right-shoulder]: 2.53874 MPa
  torsionStress[right-shoulder]: 0 MPa
  torsionAmplitude[right-shoulder]: 0 MPa
  bendingConcentration[right-shoulder]: 2.87131
  torsionConcentration[right-shoulder]: 3.05422
  lifeFactor[right-shoulder]: 1
  bendingSafety[right-shoulder]: 37.0396
  safetyFactor[right-shoulder]: 37.0396
  peakStress[right-shoulder]: 6.31196 MPa
checks:
  deflection: pass
  support-slope[left]: pass
  support-slope[right]: pass
  gear-slope[wheel]: pass
  twist: pass
  safety-in-range: pass
  design-torque: not-applicable
  fatigue[end-shoulder]: pass
  static-strength[end-shoulder]: pass
  combined-stress[end-shoulder]: pass
  fillet-hub[end-shoulder]: pass
  fillet-bearing[end-shoulder]: not-applicable
  bearing-seat-diameter[end-shoulder]: not-applicable
  bearing-seat-roughness[end-shoulder]: not-applicable
  fatigue[left-bearing]: pass
  static-strength[left-bearing]: pass
  combined-stress[left-bearing]: pass
  fillet-hub[left-bearing]: not-applicable
  fillet-bearing[left-bearing]: not-applicable
  bearing-seat-diameter[left-bearing]: pass
  bearing-seat-roughness[left-bearing]: pass
  fatigue[wheel]: pass
  static-strength[wheel]: pass
  combined-stress[wheel]: pass
  fillet-hub[wheel]: not-applicable
  fillet-bearing[wheel]: not-applicable
  bearing-seat-diameter[wheel]: not-applicable
  bearing-seat-roughness[wheel]: not-applicable
  fatigue[right-shoulder]: pass
  static-strength[right-shoulder]: pass
  combined-stress[right-shoulder]: pass
  fillet-hub[right-shoulder]: not-applicable
  fillet-bearing[right-shoulder]: pass
  bearing-seat-diameter[right-shoulder]: not-applicable
  bearing-seat-roughness[right-shoulder]: not-applicable
