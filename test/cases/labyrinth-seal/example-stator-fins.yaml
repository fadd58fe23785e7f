# Item 10 of the example: fins in the stator's segments, no thermal grooves, so the clearance doubles.
origin: РТМ 108.020.33-86, appendix 1, item 10
component:
  kind: labyrinth-seal
  type: stepped
  mounting: flexible
  diameter: 520 mm
  clearance: 1.8 mm
  axialRun: 8 mm
  throttles: 65
  inletPressure: 175 kgf/cm2
  outletPressure: 102 kgf/cm2
  inletTemperature: 490 degC
  fin: { location: stator, height: 5.5 mm, thickness: 0.4 mm, last: short, replaceable: true }
  step: { height: 3 mm, width: 5 mm }
  material: { grade: 08Х13, yieldStrength: 2800 kgf/cm2 }
  machine:
    expansion: 12.5e-6 1/K
    maxTemperature: 540 degC
    rotorSpan: 4970 mm
    rotorDistance: 2485 mm
    casingDiameter: 2300 mm
    flexibleRotor: true
printed:
  requiredClearance: [1.8 mm, 3%] # twice the rounded 0.9
  specificVolume: [0.017 m3/kg, 2.5%] # printed to two digits
computed:
  pitch: 6.5 mm
  bowParameter: 2684.88 mm
  initialClearance: 0.925351 mm
  clearanceAdditions: 1
  requiredClearance: 1.8507 mm
  criticalPressure: 1.78882 MPa
  lastGapPressure: 10.0028 MPa
  pressureBeforeLast: 10.1512 MPa
  lastDrop: 0.148446 MPa
  pressureBeforePrevious: 10.2975 MPa
  previousDrop: 0.146306 MPa
  longFinStress: 82.9832 MPa
  shortFinStress: 17.396 MPa
  finStress: 82.9832 MPa
  allowableFinStress: 183.057 MPa
  maxFinTemperature: 550 degC
  requiredPlay: 4.29581 mm
  specificVolume: 0.0173791 m3/kg
  contraction: 0.611
  gapContraction: 0.678889
  chamberDepth: 7.3 mm
  jetLength: 9.5 mm
  designClearance: 2 mm
  thicknessFactor: 1
  wearFactor: 1.4
  depthRatio: 0.273973
  endCoefficient: 0.630394
  jetRatio: 0.210526
  chamberRatio: 2.08452
  dischargeCoefficient: 0.451632
  fewThrottlesFactor: 1
  leakage: 4.67347 kg/s
  wornLeakage: 6.15247 kg/s
checks:
  radial-clearance: fail
  preferred-type: fail
  flexible-mounting: pass
  fin-height: not-applicable
  step-height: fail
  step-width: pass
  short-fin-pitch: not-applicable
  tip-gap: not-applicable
  abradable-pitch: not-applicable
  fin-strength: pass
  fin-temperature: pass
  groove-depth: not-applicable
  groove-pitch: not-applicable
  segment-play: not-checked
  segment-chord: not-checked
  segment-seating: not-checked
  segment-spring: not-checked
  leakage: not-applicable
  worn-leakage: not-applicable
