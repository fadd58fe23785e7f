origin: own design, shroud seal with overlapping fins
component:
  kind: labyrinth-seal
  type: contactless-tmz
  diameter: 950 mm
  clearance: 5.1 mm
  axialRun: 6 mm
  throttles: 4
  inletPressure: 7.4 MPa
  outletPressure: 7.15 MPa
  inletTemperature: 480 degC
  fin: { height: 6 mm, thickness: 1 mm }
  material: { grade: 12Х13, yieldStrength: 290 MPa }
  machine:
    {
      expansion: 13e-6 1/K,
      maxTemperature: 555 degC,
      rotorSpan: 4500 mm,
      rotorDistance: 2000 mm,
      casingDiameter: 2100 mm,
      flexibleRotor: true,
    }
  permittedLeakage: 5 kg/s
computed:
  pitch: 3.5 mm
  bowParameter: 2380.95 mm
  initialClearance: 1.09487 mm
  clearanceAdditions: 0
  requiredClearance: 1.09487 mm
  criticalPressure: 2.68207 MPa
  lastGapPressure: 7.15 MPa
  pressureBeforeLast: 7.21331 MPa
  lastDrop: 0.0633123 MPa
  finStress: 6.83773 MPa
  allowableFinStress: 145 MPa
  maxFinTemperature: 550 degC
  specificVolume: 0.0439014 m3/kg
  designClearance: 3 mm
  thicknessFactor: 1
  wearFactor: 1.4
  dischargeCoefficient: 0.3
  fewThrottlesFactor: 1
  leakage: 4.494 kg/s
  wornLeakage: 6.29159 kg/s
checks:
  radial-clearance: pass
  preferred-type: pass
  flexible-mounting: not-applicable
  fin-height: pass
  step-height: not-applicable
  step-width: not-applicable
  short-fin-pitch: not-applicable
  tip-gap: pass
  abradable-pitch: not-applicable
  fin-strength: pass
  fin-temperature: pass
  groove-depth: not-applicable
  groove-pitch: not-applicable
  segment-play: not-applicable
  segment-chord: not-applicable
  segment-seating: not-applicable
  segment-spring: not-applicable
  leakage: pass
  worn-leakage: not-applicable
