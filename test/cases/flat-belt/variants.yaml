automatic-tensioning:
  base: example
  origin: s₀ = 2.5 N/mm, so S₀ = 2.5·50·4 and Q = 1000·sin(170.45°/2), with no allowance for retensioning
  change: { tensioning: automatic, inclination: 85 deg }
  computed: { basicLoad: 12 N/mm, layoutFactor: 1, initialTension: 500 N, shaftLoad: 996.53 N }
  checks: { center-distance-min: not-applicable }

inclined-at-60-degrees:
  base: example
  origin: the pretension drops at 60°, and C₀ only beyond it
  change: { inclination: 60 deg }
  computed: { advisedPretension: 2 N/mm, layoutFactor: 1, basicLoad: 10.2 N/mm }

spiral-wrapped:
  base: example
  origin: no interlayers, and 13.6 m/s against 15
  change: { belt.construction: spiral-wrapped }
  computed: { beltThickness: 4 mm, advisedDiameter: 160 mm, minDiameter: 112 mm }
  checks: { belt-speed: pass }

two-plies-of-a-blend:
  base: example
  change: { belt.plies: 2 }
  computed: { basicLoad: 5.7 N/mm, minDiameter: null }
  checks: { min-diameter: out-of-range, standard-belt: fail }

nine-plies:
  base: saw-passes
  change: { belt.plies: 9 }
  checks: { capacity: out-of-range }

hot:
  base: saw-passes
  change: { ambientTemperature: 65 degC }
  checks: { temperature: fail }

frosty:
  base: saw-passes
  change: { ambientTemperature: -40 degC }
  checks: { temperature: pass }

one-crown-unknown:
  base: steep-fails
  change: { largePulley.crowned: null }
  checks: { crowning: not-checked }

overlapping-pulleys:
  base: example
  change: { centerDistance: 260 mm }
  invalid: overlap

cut-edge-without-interlayers:
  base: example
  change: { belt.interlayers: false }
  invalid: always has interlayers

spiral-with-interlayers:
  base: example
  change: { belt.construction: spiral-wrapped, belt.interlayers: true }
  invalid: has no interlayers
