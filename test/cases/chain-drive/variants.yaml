high-precision:
  base: example-1-roller
  origin: n₁max = 1.5·1000, and [p] = 1.3·(24.2 − 1.8·175/200)
  change: { chain.highPrecision: true }
  computed: { maxSpeed: 1500 rpm, allowablePressure: 29.4125 MPa }

high-precision-with-shocks:
  base: example-1-roller
  change: { chain.highPrecision: true, fluctuating: true }
  computed: { maxSpeed: 1000 rpm, loadFactor: 1.5 }

two-rows:
  base: conveyor-passes
  origin: b = 0.9·15.88 − 0.15
  change: { chain.rows: 2, chain.breakingLoad: 113.4 kN, chain.massPerMetre: 5 kg/m }
  computed: { rowFactor: 1.7, toothWidth: 14.142 mm, breakingLoad: 113400 N }

pitch-between-the-tables:
  base: conveyor-passes
  change: { chain: { type: roller, pitch: 28 mm, bearingArea: 200 mm2, breakingLoad: 60 kN, massPerMetre: 3 kg/m } }
  computed: { "rootDiameter[smallSprocket]": null, toothWidth: null }
  checks: { joint-pressure: out-of-range, sprocket-speed: out-of-range }

toothed-by-its-properties:
  base: example-2-toothed
  origin: (2.55) asks for 57.3 mm, and the margin is 47.4
  change:
    chain: { type: toothed, pitch: 15.875 mm, width: 57 mm, breakingLoad: 78 kN, massPerMetre: 4.4 kg/m }
    requiredSafety: 50
  computed: { pressure: null }
  checks: { chain-width: fail, breaking-safety: fail }

six-teeth:
  base: slow-few-teeth
  change: { smallSprocket.teeth: 6 }
  checks: { min-teeth: fail }

slow-with-a-great-ratio:
  base: slow-few-teeth
  origin: u = 9 is allowed up to 3 m/s under a steady load
  change: { largeSprocket.teeth: 117, links: 154 }
  checks: { ratio-limit: pass }

unknown-chain:
  base: conveyor-passes
  change: { chain.designation: "ПР-25,4-5600" }
  invalid: ПР-25,4-5670

two-rows-without-a-breaking-load:
  base: conveyor-passes
  change: { chain.rows: 2 }
  invalid: chain.breakingLoad is missing

life-of-a-toothed-chain:
  base: example-2-toothed
  change: { requiredLife: 10000 h }
  invalid: requiredLife has no use

step-up:
  base: conveyor-passes
  change: { smallSprocket.teeth: 70 }
  invalid: does not cover a step-up drive

too-few-links:
  base: conveyor-passes
  change: { links: 60 }
  invalid: too short to go round

links-that-overlap-the-sprockets:
  base: conveyor-passes
  change: { links: 70 }
  invalid: at which the sprockets overlap

overlapping-sprockets:
  base: example-1-roller
  change: { centerDistance: 250 mm }
  invalid: move them further apart

designation-of-two-rows:
  base: conveyor-passes
  change: { chain.designation: "2ПР-25,4-11340" }
  invalid: did you mean "ПР-25,4-5670"? For several rows
