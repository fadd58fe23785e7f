origin: Киркач, Баласанян (1991), § 5.1.4; size factors as the example takes them
component:
  kind: shaft
  material: { grade: 40Х }
  sections:
    wheel:
      diameter: 60 mm
      bendingMoment: 562 N*m
      torque: 760 N*m
      roughness: 2.5 um
      keyway: { cutter: end-mill }
      fit: transition
      sizeFactor: { bending: 0.78, torsion: 0.78 }
    bearing:
      diameter: 55 mm
      bendingMoment: 740 N*m
      torque: 760 N*m
      fit: bearing
    shoulder:
      diameter: 50 mm
      bendingMoment: 725 N*m
      torque: 760 N*m
      roughness: 2.5 um
      fillet: { radius: 2.5 mm, shoulderDiameter: 55 mm }
      sizeFactor: { bending: 0.8, torsion: 0.8 }
printed:
  requiredSafety: [1.8, 0.1%]
  sectionModulus[wheel]: [18760 mm3, 0.7%]
  polarSectionModulus[wheel]: [40000 mm3, 0.7%]
  bendingStress[wheel]: [30 MPa, 1%]
  torsionStress[wheel]: [19 MPa, 1%]
  torsionAmplitude[wheel]: [9.5 MPa, 1%]
  bendingConcentration[wheel]: [3.45, 1.2%]
  torsionConcentration[wheel]: [3.0, 0.5%]
  bendingSafety[wheel]: [4.34, 1.5%]
  torsionSafety[wheel]: [8.48, 0.5%]
  bendingStress[bearing]: [44.4 MPa, 0.3%]
  torsionStress[bearing]: [22.85 MPa, 0.1%]
  bendingConcentration[bearing]: [4.6, 1%]
  torsionConcentration[bearing]: [3.26, 1%]
  bendingSafety[bearing]: [2.2, 1%]
  torsionSafety[bearing]: [6.5, 0.5%]
  safetyFactor[bearing]: [2.08, 1%]
  bendingStress[shoulder]: [58 MPa, 0.1%]
  torsionStress[shoulder]: [30.4 MPa, 0.1%]
  bendingConcentration[shoulder]: [2.5, 1%]
  torsionConcentration[shoulder]: [2.1, 1.5%]
  bendingSafety[shoulder]: [3.1, 1%]
  torsionSafety[shoulder]: [7.47, 1.5%]
  safetyFactor[shoulder]: [2.87, 1.2%]
computed:
  requiredSafety: 1.8
  allowableBendingStress: 90 MPa
  torqueFactor: 0.6
  allowablePeakStress: 480 MPa
  bendingMoment[wheel]: 562 N*m
  torque[wheel]: 760 N*m
  reducedMoment[wheel]: 723.726 N*m
  requiredDiameter[wheel]: 45.321 mm
  sectionModulus[wheel]: 18650.5 mm3
  polarSectionModulus[wheel]: 40250.6 mm3
  bendingStress[wheel]: 30.1332 MPa
  torsionStress[wheel]: 18.8817 MPa
  torsionAmplitude[wheel]: 9.44086 MPa
  bendingConcentration[wheel]: 3.48667
  torsionConcentration[wheel]: 3.01282
  lifeFactor[wheel]: 1
  bendingSafety[wheel]: 4.28309
  torsionSafety[wheel]: 8.50696
  safetyFactor[wheel]: 3.82557
  bendingMoment[bearing]: 740 N*m
  torque[bearing]: 760 N*m
  reducedMoment[bearing]: 869.216 N*m
  requiredDiameter[bearing]: 45.8805 mm
  sectionModulus[bearing]: 16637.5 mm3
  polarSectionModulus[bearing]: 33275 mm3
  bendingStress[bearing]: 44.4778 MPa
  torsionStress[bearing]: 22.84 MPa
  torsionAmplitude[bearing]: 11.42 MPa
  bendingConcentration[bearing]: 4.63333
  torsionConcentration[bearing]: 3.28
  lifeFactor[bearing]: 1
  bendingSafety[bearing]: 2.18361
  torsionSafety[bearing]: 6.47676
  safetyFactor[bearing]: 2.06918
  bendingMoment[shoulder]: 725 N*m
  torque[shoulder]: 760 N*m
  reducedMoment[shoulder]: 856.482 N*m
  requiredDiameter[shoulder]: 45.6554 mm
  sectionModulus[shoulder]: 12500 mm3
  polarSectionModulus[shoulder]: 25000 mm3
  bendingStress[shoulder]: 58 MPa
  torsionStress[shoulder]: 30.4 MPa
  torsionAmplitude[shoulder]: 15.2 MPa
  bendingConcentration[shoulder]: 2.52083
  torsionConcentration[shoulder]: 2.125
  lifeFactor[shoulder]: 1
  bendingSafety[shoulder]: 3.0778
  torsionSafety[shoulder]: 7.39208
  safetyFactor[shoulder]: 2.84135
checks:
  deflection: not-applicable
  twist: not-applicable
  safety-in-range: not-applicable
  design-torque: not-applicable
  fatigue[wheel]: pass
  static-strength[wheel]: not-checked
  combined-stress[wheel]: pass
  fillet-hub[wheel]: not-applicable
  fillet-bearing[wheel]: not-applicable
  bearing-seat-diameter[wheel]: not-applicable
  bearing-seat-roughness[wheel]: not-applicable
  fatigue[bearing]: pass
  static-strength[bearing]: not-checked
  combined-stress[bearing]: pass
  fillet-hub[bearing]: not-applicable
  fillet-bearing[bearing]: not-applicable
  bearing-seat-diameter[bearing]: pass
  bearing-seat-roughness[bearing]: not-checked
  fatigue[shoulder]: pass
  static-strength[shoulder]: not-checked
  combined-stress[shoulder]: pass
  fillet-hub[shoulder]: not-applicable
  fillet-bearing[shoulder]: not-applicable
  bearing-seat-diameter[shoulder]: not-applicable
  bearing-seat-roughness[shoulder]: not-applicable
