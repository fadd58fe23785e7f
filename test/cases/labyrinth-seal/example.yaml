# The example gives only the mean of the two spans. The printed yield strength, 2800, is in kgf/cm2.
origin: РТМ 108.020.33-86, appendix 1, middle seal of the K-300-240 high-pressure cylinder
component:
  kind: labyrinth-seal
  type: stepped
  mounting: flexible
  diameter: 520 mm
  clearance: 0.9 mm
  axialRun: 8 mm
  throttles: 65
  inletPressure: 175 kgf/cm2
  outletPressure: 102 kgf/cm2
  inletTemperature: 490 degC
  specificVolume: 0.017 m3/kg
  fin: { location: rotor, height: 5.5 mm, thickness: 0.4 mm, last: short, replaceable: true }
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
  pitch: [6.5 mm, 0.1%]
  initialClearance: [0.9 mm, 3%] # printed to one digit
  requiredPlay: [4.3 mm, 0.2%]
  criticalPressure: [18.2 kgf/cm2, 0.3%]
  pressureBeforeLast: [103.5 kgf/cm2, 0.05%]
  allowableFinStress: [1400 kgf/cm2, 0.1%]
  chamberDepth: [6.4 mm, 0.1%]
  designClearance: [1.1 mm, 0.1%]
  thicknessFactor: [1.03, 0.5%]
  depthRatio: [0.17, 1.2%]
  endCoefficient: [0.615, 0.6%] # read off a graph
  fewThrottlesFactor: [1, 0.1%]
  leakage: [11 t/h, 3%] # printed to two digits
computed:
  pitch: 6.5 mm
  bowParameter: 2684.88 mm
  initialClearance: 0.925351 mm
  clearanceAdditions: 0
  requiredClearance: 0.925351 mm
  criticalPressure: 1.78882 MPa
  lastGapPressure: 10.0028 MPa
  pressureBeforeLast: 10.1512 MPa
  lastDrop: 0.148446 MPa
  pressureBeforePrevious: 10.2975 MPa
  previousDrop: 0.146306 MPa
  longFinStress: 82.9832 MPa
  shortFinStress: 17.396 MPa
  finStress: 82.9832 MPa
  allowableFinStress: 137.293 MPa
  maxFinTemperature: 550 degC
  requiredPlay: 4.29581 mm
  specificVolume: 0.017 m3/kg
  contraction: 0.611
  gapContraction: 0.746778
  chamberDepth: 6.4 mm
  jetLength: 9.5 mm
  designClearance: 1.1 mm
  thicknessFactor: 1.02667
  wearFactor: 1.4
  depthRatio: 0.171875
  endCoefficient: 0.618665
  jetRatio: 0.115789
  chamberRatio: 2.16795
  dischargeCoefficient: 0.503842
  fewThrottlesFactor: 1
  leakage: 2.97667 kg/s
  wornLeakage: 3.94516 kg/s
checks:
  radial-clearance: fail
  preferred-type: pass
  flexible-mounting: pass
  fin-height: not-applicable
  step-height: pass
  step-width: fail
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
