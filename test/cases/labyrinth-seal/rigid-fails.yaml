origin: own design, rigid seal with doubled short fins, wrong in most respects
component:
  kind: labyrinth-seal
  type: stepped-multi
  mounting: rigid
  diameter: 350 mm
  clearance: 1.1 mm
  axialRun: 13 mm
  throttles: 6
  inletPressure: 2.4 MPa
  outletPressure: 0.5 MPa
  inletTemperature: 380 degC
  thermalCompensation: grooves
  grooves: { depth: 10 mm, pitch: 60 mm }
  fin: { location: stator, height: 6.5 mm, thickness: 0.4 mm, last: short, replaceable: false }
  step: { height: 2.5 mm, width: 3 mm }
  material: { grade: МНЦ15-20, yieldStrength: 140 MPa }
  machine:
    expansion: 12e-6 1/K
    maxTemperature: 435 degC
    rotorSpan: 3200 mm
    rotorDistance: 600 mm
    casingDiameter: 1600 mm
    flexibleRotor: true
    manoeuvring: true
    extraClearance: 0.1 mm
  carrier:
    {
      outerDiameter: 800 mm,
      boreDiameter: 360 mm,
      rimTemperature: 380 degC,
      boreTemperature: 350 degC,
      expansion: 13e-6 1/K,
    }
  highPressureRotor: true
  overlaps:
    tip: { position: tip, overlap: 1.5 mm, axialGap: 5 mm, diameter: 900 mm, flowAngle: 12 deg, tolerance: 0.4 mm }
  permittedLeakage: 3 t/h
computed:
  pitch: 8 mm
  carrierShift: 0.127636 mm
  bowParameter: 975 mm
  initialClearance: 0.50982 mm
  clearanceAdditions: 4
  requiredClearance: 2.77674 mm
  criticalPressure: 0.744903 MPa
  lastGapPressure: 0.744903 MPa
  pressureBeforeLast: 1.19264 MPa
  lastDrop: 0.692644 MPa
  pressureBeforePrevious: 1.51325 MPa
  previousDrop: 0.320604 MPa
  longFinStress: 253.979 MPa
  shortFinStress: 353.249 MPa
  finStress: 353.249 MPa
  allowableFinStress: 93.3333 MPa
  maxFinTemperature: 350 degC
  requiredGrooveDepth: 17.5 mm
  specificVolume: 0.121057 m3/kg
  contraction: 0.611
  gapContraction: 0.722091
  chamberDepth: 3.6 mm
  jetLength: 14.5 mm
  designClearance: 1.3 mm
  thicknessFactor: 1
  wearFactor: 1.4
  depthRatio: 0.361111
  endCoefficient: 0.646691
  jetRatio: 0.0896552
  chamberRatio: 0.842243
  dischargeCoefficient: 0.815111
  fewThrottlesFactor: 0.95428
  leakage: 1.92129 kg/s
  wornLeakage: 3.07195 kg/s
  swirlShift[tip]: 0.614821 mm
  jetSpread[tip]: 1.20243 mm
  requiredOverlap[tip]: 2.34489 mm
checks:
  radial-clearance: fail
  preferred-type: fail
  flexible-mounting: fail
  fin-height: not-applicable
  step-height: fail
  step-width: fail
  short-fin-pitch: fail
  tip-gap: not-applicable
  abradable-pitch: not-applicable
  fin-strength: fail
  fin-temperature: fail
  groove-depth: fail
  groove-pitch: fail
  segment-play: not-applicable
  segment-chord: not-applicable
  segment-seating: not-applicable
  segment-spring: not-applicable
  leakage: fail
  worn-leakage: not-applicable
  overlap[tip]: fail
  overlap-whirl[tip]: fail
