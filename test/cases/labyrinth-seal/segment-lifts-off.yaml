# The source states that this segment (C/B = 0.3, ten fins, next to no pressure behind it) is pushed away from the shaft: the seating force is negative.
origin: РТМ 108.020.33-86, cl. 3.6.5, inner compartment of a low-pressure gland; the other dimensions are chosen
component:
  kind: labyrinth-seal
  type: straight
  mounting: flexible
  diameter: 500 mm
  clearance: 0.7 mm
  axialRun: 40 mm
  pitch: 6.5 mm
  throttles: 10
  inletPressure: 103 kPa
  outletPressure: 0.7 kPa
  inletTemperature: 150 degC
  thermalCompensation: other
  fin: { location: stator, height: 2.5 mm, thickness: 1 mm, tipThickness: 0.25 mm }
  material: { grade: Л68, yieldStrength: 100 MPa }
  segment:
    { throttles: 10, width: 70 mm, thickness: 22 mm, overhang: 21 mm, chord: 270 mm, mass: 2.6 kg, springForce: 40 N }
  permittedLeakage: 0.06 kg/s
  permittedWornLeakage: 0.1 kg/s
computed:
  pitch: 6.5 mm
  recommendedPitch: 6.25 mm
  criticalPressure: 0.0258171 MPa
  lastGapPressure: 0.0258171 MPa
  pressureBeforeLast: 0.0407525 MPa
  lastDrop: 0.0400525 MPa
  finStress: 0.750985 MPa
  allowableFinStress: 66.6667 MPa
  maxFinTemperature: 300 degC
  segmentInletPressure: 0.103 MPa
  segmentPressureRatio: 0.250651
  seatingForce: -2.17264 N
  frictionForce: 607.662 N
  requiredSpringForce: 50.9946 N
  specificVolume: 1.87983 m3/kg
  contraction: 0.611
  gapContraction: 0.720107
  chamberDepth: 3.2 mm
  jetLength: 10.5 mm
  designClearance: 0.825 mm
  thicknessFactor: 1
  wearFactor: 2
  depthRatio: 0.257812
  endCoefficient: 0.628416
  jetRatio: 0.0785714
  chamberRatio: 1.05817
  dischargeCoefficient: 0.948571
  fewThrottlesFactor: 1
  leakage: 0.0880872 kg/s
  wornLeakage: 0.260547 kg/s
checks:
  radial-clearance: not-checked
  preferred-type: pass
  flexible-mounting: pass
  fin-height: pass
  step-height: not-applicable
  step-width: not-applicable
  short-fin-pitch: not-applicable
  tip-gap: not-applicable
  abradable-pitch: not-applicable
  fin-strength: pass
  fin-temperature: pass
  groove-depth: not-applicable
  groove-pitch: not-applicable
  segment-play: not-checked
  segment-chord: fail
  segment-seating: fail
  segment-spring: fail
  leakage: fail
  worn-leakage: fail
