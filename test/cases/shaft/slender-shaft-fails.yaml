origin: own design; a long, thin, reversing countershaft with an overhung pulley; most rules fail
component:
  kind: shaft
  material: { grade: Ст5 }
  reversing: true
  rotation: negative
  requiredSafety: 1.4
  peakFactor: 2.5
  twist: { application: crane-transmission }
  segments:
    left-journal: { start: 0 mm, end: 30 mm, diameter: 32 mm }
    body: { start: 30 mm, end: 500 mm, diameter: 38 mm }
    right-journal: { start: 500 mm, end: 560 mm, diameter: 32 mm }
    end: { start: 560 mm, end: 640 mm, diameter: 28 mm }
  supports:
    left: { position: 15 mm, bearingType: self-aligning-ball }
    right: { position: 515 mm, allowableSlope: 0.001 rad }
  loads:
    pinion:
      {
        element: gear,
        position: 140 mm,
        torque: 190 N*m,
        role: output,
        workingDiameter: 75 mm,
        helixAngle: 0 deg,
        angle: 90 deg,
        mateSlope: 0.0002 rad,
      }
    pulley: { element: pulley, position: 600 mm, torque: 190 N*m, role: input, force: 2100 N, angle: 30 deg }
  sections:
    pinion: { position: 140 mm, roughness: 3.2 um, keyway: { cutter: disk }, fit: sliding }
    right-shoulder:
      { position: 500 mm, roughness: 2.5 um, fit: bearing, fillet: { radius: 2 mm, bearingChamfer: 2 mm } }
    end-shoulder: { position: 560 mm, roughness: 2.5 um, fillet: { radius: 1.6 mm, hubChamfer: 1 mm } }
    sharp-step: { position: 30 mm, roughness: 2.5 um, fillet: { radius: 0.2 mm } }
computed:
  torqueImbalance: 0 %
  tangentialForce[pinion]: 5066.67 N
  radialForce[pinion]: 1844.12 N
  axialForce[pinion]: 0 N
  span: 500 mm
  axialLoad: 0 N
  axialReaction[left]: 0 N
  reactionY[left]: 4109.17 N
  reactionZ[left]: 1561.59 N
  radialReaction[left]: 4395.89 N
  supportSlope[left]: 0.00413708 rad
  axialReaction[right]: 0 N
  reactionY[right]: -861.158 N
  reactionZ[right]: -767.471 N
  radialReaction[right]: 1153.52 N
  supportSlope[right]: 0.00394636 rad
  deflection[pinion]: 0.447955 mm
  slope[pinion]: 0.00251688 rad
  deflection[pulley]: 0.377916 mm
  maxDeflection: 0.580434 mm
  twistAngle: 0.401358 deg
  twistPerMetre: 0.872517 deg
  requiredSafety: 1.4
  allowableBendingStress: 45 MPa
  torqueFactor: 1
  allowablePeakStress: 168 MPa
  bendingMoment[pinion]: 549.486 N*m
  torque[pinion]: 190 N*m
  reducedMoment[pinion]: 581.408 N*m
  requiredDiameter[pinion]: 53.0818 mm
  sectionModulus[pinion]: 4770.75 mm3
  polarSectionModulus[pinion]: 10258 mm3
  bendingStress[pinion]: 115.178 MPa
  torsionStress[pinion]: 18.5222 MPa
  torsionAmplitude[pinion]: 18.5222 MPa
  bendingConcentration[pinion]: 1.90476
  torsionConcentration[pinion]: 2.16216
  lifeFactor[pinion]: 1
  bendingSafety[pinion]: 0.911632
  torsionSafety[pinion]: 2.497
  safetyFactor[pinion]: 0.856345
  peakStress[pinion]: 298.906 MPa
  bendingMoment[right-shoulder]: 193.089 N*m
  torque[right-shoulder]: 190 N*m
  reducedMoment[right-shoulder]: 270.894 N*m
  requiredDiameter[right-shoulder]: 39.1918 mm
  sectionModulus[right-shoulder]: 3276.8 mm3
  polarSectionModulus[right-shoulder]: 6553.6 mm3
  bendingStress[right-shoulder]: 58.9261 MPa
  torsionStress[right-shoulder]: 28.9917 MPa
  torsionAmplitude[right-shoulder]: 28.9917 MPa
  bendingConcentration[right-shoulder]: 2.555
  torsionConcentration[right-shoulder]: 2.05065
  lifeFactor[right-shoulder]: 1
  bendingSafety[right-shoulder]: 1.32841
  torsionSafety[right-shoulder]: 1.68203
  safetyFactor[right-shoulder]: 1.0425
  peakStress[right-shoulder]: 193.55 MPa
  bendingMoment[end-shoulder]: 84 N*m
  torque[end-shoulder]: 190 N*m
  reducedMoment[end-shoulder]: 207.74 N*m
  requiredDiameter[end-shoulder]: 35.8731 mm
  sectionModulus[end-shoulder]: 2195.2 mm3
  polarSectionModulus[end-shoulder]: 4390.4 mm3
  bendingStress[end-shoulder]: 38.2653 MPa
  torsionStress[end-shoulder]: 43.2762 MPa
  torsionAmplitude[end-shoulder]: 43.2762 MPa
  bendingConcentration[end-shoulder]: 1.88862
  torsionConcentration[end-shoulder]: 1.95177
  lifeFactor[end-shoulder]: 1
  bendingSafety[end-shoulder]: 2.76745
  torsionSafety[end-shoulder]: 1.18392
  safetyFactor[end-shoulder]: 1.08849
  peakStress[end-shoulder]: 210.397 MPa
  bendingMoment[sharp-step]: 65.9383 N*m
  torque[sharp-step]: 0 N*m
  reducedMoment[sharp-step]: 65.9383 N*m
  requiredDiameter[sharp-step]: 24.4704 mm
  sectionModulus[sharp-step]: 3276.8 mm3
  polarSectionModulus[sharp-step]: 6553.6 mm3
  bendingStress[sharp-step]: 20.1228 MPa
  torsionStress[sharp-step]: 0 MPa
  torsionAmplitude[sharp-step]: 0 MPa
  peakStress[sharp-step]: 50.307 MPa
checks:
  deflection: fail
  support-slope[left]: pass
  support-slope[right]: fail
  gear-slope[pinion]: fail
  twist: fail
  safety-in-range: fail
  design-torque: not-applicable
  fatigue[pinion]: fail
  static-strength[pinion]: fail
  combined-stress[pinion]: fail
  fillet-hub[pinion]: not-applicable
  fillet-bearing[pinion]: not-applicable
  bearing-seat-diameter[pinion]: not-applicable
  bearing-seat-roughness[pinion]: not-applicable
  fatigue[right-shoulder]: fail
  static-strength[right-shoulder]: fail
  combined-stress[right-shoulder]: fail
  fillet-hub[right-shoulder]: not-applicable
  fillet-bearing[right-shoulder]: fail
  bearing-seat-diameter[right-shoulder]: fail
  bearing-seat-roughness[right-shoulder]: fail
  fatigue[end-shoulder]: fail
  static-strength[end-shoulder]: fail
  combined-stress[end-shoulder]: fail
  fillet-hub[end-shoulder]: fail
  fillet-bearing[end-shoulder]: not-applicable
  bearing-seat-diameter[end-shoulder]: not-applicable
  bearing-seat-roughness[end-shoulder]: not-applicable
  fatigue[sharp-step]: out-of-range
  static-strength[sharp-step]: pass
  combined-stress[sharp-step]: pass
  fillet-hub[sharp-step]: not-applicable
  fillet-bearing[sharp-step]: not-applicable
  bearing-seat-diameter[sharp-step]: not-applicable
  bearing-seat-roughness[sharp-step]: not-applicable
