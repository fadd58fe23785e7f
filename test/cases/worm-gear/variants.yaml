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

sand-cast-on-a-soft-worm:
  base: conveyor-passes
  change: { wheel.casting: sand, worm.treatment: unhardened, reversing: true }
  computed:
    allowableContactStress: 115.934 MPa
    allowableBendingStress: 20.6878 MPa
    allowablePeakContactStress: 400 MPa
    allowablePeakBendingStress: 80 MPa
    frictionAngle: 1.55122 deg
    requiredWormLength: 95.13 mm
  checks: { worm-finish: not-applicable, accuracy-finish: fail }

nickel-bronze:
  base: conveyor-passes
  change: { wheel.material.grade: БрОНФ10-1-1, wheel.casting: null }
  computed:
    allowableContactStress: 222.951 MPa
    allowableBendingStress: 57.7831 MPa
    allowablePeakContactStress: 680 MPa
    allowablePeakBendingStress: 136 MPa

centrifugal-tinless-bronze:
  base: conveyor-passes
  change: { wheel.material.grade: БрАЖ9-4, wheel.casting: centrifugal, reversing: true }
  computed:
    allowableContactStress: 145.261 MPa
    allowableBendingStress: 71.3371 MPa
    allowablePeakContactStress: 400 MPa
    allowablePeakBendingStress: 160 MPa
    frictionAngle: 1.55182 deg

slow-iron:
  base: conveyor-passes
  change: { wheel.material.grade: СЧ18, speed: 50 rpm, power: 0.1 kW, lubrication.heavyDuty: true }
  computed:
    allowableContactStress: 158 MPa
    allowableBendingStress: 54 MPa
    allowablePeakContactStress: 237 MPa
    allowablePeakBendingStress: 108 MPa
    frictionAngle: 6.83333 deg
    requiredViscosity100: 53 mm2/s
  checks: { material-speed: pass, rim-thickness: not-applicable }

four-starts-shifted-inward:
  base: conveyor-passes
  change: { worm.starts: 4, centerDistance: 164 mm }
  computed:
    shift: -0.718254
    requiredWormLength: 116.35 mm
    maxFaceWidth: 61.2045 mm
    deformationFactor: 101
    contactStress: 117.808 MPa
    requiredCenterDistance: 121.828 mm

past-the-tables-edges:
  base: conveyor-passes
  change: { diameterFactor: 20, wheel.teeth: 90, centerDistance: null, speed: 1800 rpm }
  computed: { frictionAngle: 0.916654 deg, deformationFactor: 152, formFactor: 1.34, requiredViscosity50: null }
  checks: { oil-viscosity: out-of-range, wheel-teeth: fail }

torque-given-in-still-air:
  base: conveyor-passes
  change:
    power: null
    wheelTorque: 500 N*m
    cooling.fanArea: null
    cooling.airSpeed: null
    cooling.circulation: poor
  computed: { power: 4.29448 kW, oilTemperature: 127.954 degC, thermalPower: 2.58574 kW }
  checks: { heat-balance: fail }

bearings-within-the-thread:
  base: conveyor-passes
  change: { worm.span: 100 mm }
  invalid: the thread lies between the bearings

air-speed-without-a-fan:
  base: conveyor-passes
  change: { cooling.fanArea: null }
  invalid: cooling.airSpeed has no use

bearings-within-the-required-thread:
  base: conveyor-passes
  origin: the thread needs (11 + 0.1·41)·6.3 + 25 = 120.13 mm
  change: { worm.length: null, worm.span: 120 mm }
  invalid: or state worm.length

wheel-turned-below-its-tips:
  base: conveyor-passes
  origin: the tips are at 273.85 mm
  change: { wheel.outerDiameter: 270 mm }
  checks: { wheel-outer-diameter: fail }

rim-past-the-axis:
  base: conveyor-passes
  origin: the root diameter is 246.13 mm
  change: { wheel.rimThickness: 124 mm }
  invalid: make the rim thinner
