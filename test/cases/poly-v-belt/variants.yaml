slow-belt:
  base: lathe-passes
  origin: v = π·0.14·400/60 = 2.9322 m/s, so N₀ = 6.3·2.9322/5
  change: { speed: 400 rpm }
  computed: { basicPower: 3.6945 kW }

second-series-length:
  base: lathe-passes
  origin: the second series is for normal V-belts only
  change: { length: 1900 mm }
  checks: { standard-length: fail }

latin-section:
  base: tight-fails
  change: { section: K }
  invalid: is not PK

pulley-inside-the-ribs:
  base: lathe-passes
  change: { smallPulley: { diameter: 4 mm } }
  invalid: smaller than the belt's ribs allow
