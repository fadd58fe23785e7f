given-rating:
  base: example-1
  origin: "[N] = (1.5·0.867·1 + 0.0001·1.2·1430)·0.73, with Cα at 132.3°"
  change: { factors: { basicPower: 1.5 kW, lengthFactor: 1 } }
  computed: { allowablePower: 1.0746 kW }

section-without-a-largest-torque:
  base: fan-passes
  origin: УВ below its least diameter, and at less than half its basic length
  change: { section: УВ }
  computed:
    { "grooveAngle[smallPulley]": 34 deg, "grooveAngle[largePulley]": 38 deg, rimWidth: 138 mm, lengthFactor: null }
  checks: { section-for-torque: not-applicable, capacity: out-of-range, min-diameter: fail }

beyond-the-table-of-wrap:
  base: example-1
  origin: a = 476.6 mm, so α₁ = 180° − 60°·700/476.6
  change: { largePulley.diameter: 800 mm, length: 2624 mm }
  computed: { wrapAngle: 91.88 deg, wrapFactor: null }
  checks: { capacity: out-of-range, wrap-angle: fail }

latin-section:
  base: fan-passes
  change: { section: B }
  invalid: Б for B, В for C

step-up:
  base: example-1
  change: { smallPulley.diameter: 450 mm, length: 2500 mm }
  invalid: does not cover a step-up drive

short-belt:
  base: example-1
  origin: the pulleys touch at L = 500 + 250·π + 300²/1000
  change: { length: 1370 mm }
  invalid: make it longer than 1375.4 mm

bore-beyond-the-rim:
  base: example-1
  change: { smallPulley.bore: 100 mm }
  invalid: make the bore smaller

hub-inside-its-bore:
  base: fan-passes
  change: { smallPulley.hubDiameter: 38 mm }
  invalid: make the hub larger

spokes-without-a-design:
  base: fan-passes
  change: { largePulley.design: null }
  invalid: largePulley.spokes has no use

no-duty:
  base: example-1
  change: { duty: null }
  invalid: duty is missing

hub-beyond-the-rim:
  base: fan-passes
  change: { smallPulley.hubDiameter: 160 mm }
  invalid: no room for the disc or the spokes

coldest-allowed:
  base: fan-passes
  change: { ambientTemperature: -30 degC }
  checks: { temperature: pass }

too-cold:
  base: fan-passes
  change: { ambientTemperature: -31 degC }
  checks: { temperature: fail }
