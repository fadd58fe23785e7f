origin: own design, inclined rotor fins against an abradable lining in an air compressor
component:
  kind: labyrinth-seal
  type: straight
  medium: air
  mounting: rigid
  abradable: true
  diameter: 220 mm
  clearance: 0.38 mm
  axialRun: 5 mm
  pitch: 4 mm
  throttles: 5
  inletPressure: 0.8 MPa
  outletPressure: 0.105 MPa
  inletTemperature: 240 degC
  fin:
    {
      location: rotor,
      height: 3 mm,
      thickness: 0.9 mm,
      tipThickness: 0.3 mm,
      edgeRadius: 0.03 mm,
      inletAngle: 120 deg,
      outletAngle: 60 deg,
      replaceable: true,
    }
  material: { maxTemperature: 450 degC, yieldStrength: 500 MPa }
  machine:
    {
      expansion: 12e-6 1/K,
      maxTemperature: 250 degC,
      rotorSpan: 1600 mm,
      rotorDistance: 250 mm,
      casingDiameter: 1100 mm,
      flexibleRotor: false,
    }
  wearFactor: 1.5
  permittedWornLeakage: 0.3 kg/s
computed:
  pitch: 4 mm
  recommendedPitch: 7.5 mm
  bowParameter: 306.818 mm
  initialClearance: 0.337989 mm
  clearanceAdditions: 0
  requiredClearance: 0.337989 mm
  criticalPressure: 0.221729 MPa
  lastGapPressure: 0.221729 MPa
  pressureBeforeLast: 0.409061 MPa
  lastDrop: 0.304061 MPa
  finStress: 10.1354 MPa
  allowableFinStress: 250 MPa
  maxFinTemperature: 450 degC
  specificVolume: 0.184125 m3/kg
  contraction: 0.562333
  gapContraction: 0.628925
  chamberDepth: 3.38 mm
  jetLength: 7.59808 mm
  designClearance: 0.425 mm
  thicknessFactor: 1.08789
  wearFactor: 1.5
  depthRatio: 0.12574
  endCoefficient: 0.571921
  jetRatio: 0.0559352
  chamberRatio: 1.63876
  dischargeCoefficient: 0.830863
  fewThrottlesFactor: 0.904579
  leakage: 0.215116 kg/s
  wornLeakage: 0.358167 kg/s
checks:
  radial-clearance: pass
  preferred-type: pass
  flexible-mounting: pass
  fin-height: pass
  step-height: not-applicable
  step-width: not-applicable
  short-fin-pitch: not-applicable
  tip-gap: not-applicable
  abradable-pitch: fail
  fin-strength: pass
  fin-temperature: pass
  groove-depth: not-applicable
  groove-pitch: not-applicable
  segment-play: not-applicable
  segment-chord: not-applicable
  segment-seating: not-applicable
  segment-spring: not-applicable
  leakage: not-applicable
  worn-leakage: fail
