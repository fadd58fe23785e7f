too-much-power:
  base: conveyor-passes
  change: { power: 250 kW }
  checks: { power-range: fail }

iron-on-a-carburized-worm:
  base: iron-wheel-out-of-range
  origin: v_s = 1.50796/cos 5.7106° = 1.51548 m/s, so [σ_H] = 115 − 29·0.51548
  change: { worm.treatment: carburized, centerDistance: null }
  computed: { allowableContactStress: 100.051 MPa, allowablePeakContactStress: 150.077 MPa }

creeping:
  base: conveyor-passes
  origin: table 3.25 begins at 0.25 m/s; a table's edge goes before a missing input
  change: { speed: 40 rpm, peakFactor: null, worm.span: null, cooling: null }
  checks:
    peak-contact: out-of-range
    peak-bending: out-of-range
    worm-deflection: out-of-range
    heat-balance: out-of-range

shift-on-a-row:
  base: example-6
  origin: x = −0.5, so b1 = (8 + 0.06·40)·10 + 35
  change: { centerDistance: 245 mm }
  computed: { requiredWormLength: 139 mm }

thread-too-steep:
  base: example-6
  change: { centerDistance: 200.5 mm, factors.frictionAngle: 5 deg }
  computed: { efficiency: null }
  checks: { contact-fatigue: out-of-range, heat-balance: out-of-range }

no-room-for-the-worm:
  base: example-6
  change: { centerDistance: 200 mm }
  invalid: leaves no room for the worm

rim-wider-than-the-worm:
  base: conveyor-passes
  change: { faceWidth: 90 mm }
  invalid: cannot wrap more than half

unknown-casting:
  base: conveyor-passes
  change: { wheel.casting: centrifugal }
  invalid: cast in sand or chill

unknown-thread:
  base: conveyor-passes
  change: { wheel.screws.size: big }
  invalid: write M and the diameter

fan-beyond-the-housing:
  base: conveyor-passes
  change: { cooling.fanArea: 1 m2 }
  invalid: the fan blows a part

air-hotter-than-the-oil:
  base: conveyor-passes
  change: { ambientTemperature: 85 degC }
  invalid: the air must be cooler

two-viscosities:
  base: conveyor-passes
  change: { lubrication.viscosity50: 120 mm2/s }
  invalid: lubrication.viscosity100 has no use
