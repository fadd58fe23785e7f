origin: own design, diaphragm seal of a high-pressure stage that meets every rule
component:
  kind: labyrinth-seal
  type: stepped
  mounting: flexible
  diameter: 400 mm
  clearance: 0.85 mm
  axialRun: 7.5 mm
  throttles: 8
  inletPressure: 6.2 MPa
  outletPressure: 5.3 MPa
  inletTemperature: 455 degC
  thermalCompensation: grooves
  grooves: { depth: 11 mm, pitch: 45 mm }
  fin: { location: stator, height: 5.5 mm, thickness: 1.2 mm, tipThickness: 0.3 mm, replaceable: true }
  step: { height: 3 mm, width: 5.5 mm }
  material: { grade: 15ХМА, yieldStrength: 200 MPa }
  machine:
    expansion: 12.5e-6 1/K
    maxTemperature: 535 degC
    rotorSpan: 4200 mm
    casingSpan: 3800 mm
    rotorDistance: 1200 mm
    casingDistance: 1000 mm
    casingDiameter: 2000 mm
    flexibleRotor: true
  carrier:
    {
      outerDiameter: 1050 mm,
      boreDiameter: 420 mm,
      rimTemperature: 455 degC,
      boreTemperature: 467 degC,
      expansion: 13e-6 1/K,
    }
  segment:
    throttles: 8
    width: 56 mm
    thickness: 18 mm
    overhang: 6 mm
    chord: 200 mm
    play: 3 mm
    mass: 1.4 kg
    springForce: 35 N
  highPressureRotor: true
  overlaps:
    root: { position: root, overlap: 1.2 mm, axialGap: 2 mm, diameter: 850 mm, flowAngle: 13 deg, tolerance: 0.3 mm }
    tip: { position: tip, overlap: 3.5 mm, axialGap: 1.5 mm, diameter: 950 mm, flowAngle: 14 deg, tolerance: 0.3 mm }
  permittedLeakage: 1.5 kg/s
  permittedWornLeakage: 2 kg/s
computed:
  pitch: 6.5 mm
  carrierShift: 0.09828 mm
  bowParameter: 1595 mm
  initialClearance: 0.685542 mm
  clearanceAdditions: 0
  requiredClearance: 0.783822 mm
  criticalPressure: 1.70981 MPa
  lastGapPressure: 5.3 MPa
  pressureBeforeLast: 5.42068 MPa
  lastDrop: 0.120678 MPa
  pressureBeforePrevious: 5.53873 MPa
  previousDrop: 0.118049 MPa
  longFinStress: 7.60523 MPa
  shortFinStress: 1.5371 MPa
  finStress: 7.60523 MPa
  allowableFinStress: 133.333 MPa
  maxFinTemperature: 530 degC
  requiredGrooveDepth: 10 mm
  requiredPlay: 2.552 mm
  segmentInletPressure: 6.2 MPa
  segmentPressureRatio: 0.854839
  seatingForce: 3779.44 N
  frictionForce: 3240 N
  requiredSpringForce: 27.4586 N
  specificVolume: 0.0508149 m3/kg
  contraction: 0.611
  gapContraction: 0.718824
  chamberDepth: 6.35 mm
  jetLength: 9.5 mm
  designClearance: 1 mm
  thicknessFactor: 1
  wearFactor: 1.4
  depthRatio: 0.15748
  endCoefficient: 0.617731
  jetRatio: 0.105263
  chamberRatio: 2.19647
  dischargeCoefficient: 0.509947
  fewThrottlesFactor: 1.02052
  leakage: 1.32523 kg/s
  wornLeakage: 1.77514 kg/s
  swirlShift[root]: 0.0882903 mm
  jetSpread[root]: 0.444541 mm
  requiredOverlap[root]: 0.754531 mm
  swirlShift[tip]: 0.0380993 mm
  jetSpread[tip]: 0.310017 mm
  requiredOverlap[tip]: 0.746397 mm
checks:
  radial-clearance: pass
  preferred-type: pass
  flexible-mounting: pass
  fin-height: not-applicable
  step-height: pass
  step-width: pass
  short-fin-pitch: not-applicable
  tip-gap: not-applicable
  abradable-pitch: not-applicable
  fin-strength: pass
  fin-temperature: pass
  groove-depth: pass
  groove-pitch: pass
  segment-play: pass
  segment-chord: pass
  segment-seating: pass
  segment-spring: pass
  leakage: pass
  worn-leakage: pass
  overlap[root]: pass
  overlap-whirl[root]: not-applicable
  overlap[tip]: pass
  overlap-whirl[tip]: pass
