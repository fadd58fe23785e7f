finely-polished-shaft:
  base: lip-fails
  origin: polishing raises the limit to 15 m/s; the surfaces stand on their limits
  change: { shaft: { hardness: 50 HRC, roughness: 0.32 um, finePolished: true }, housing.roughness: 2.5 um }
  computed: { maxSpeed: 15 m/s, minSpeed: null }
  checks: { max-speed: pass, shaft-hardness: pass, shaft-roughness: pass, housing-roughness: pass }

surfaces-not-stated:
  base: lip-passes
  change: { shaft: null, housing: null }
  checks: { max-speed: pass, shaft-hardness: not-checked, shaft-roughness: not-checked, housing-roughness: not-checked }

hardness-in-another-scale:
  base: lip-passes
  change: { shaft.hardness: 480 HB }
  invalid: HRC

felt-in-grease:
  base: felt-in-oil
  change: { lubrication.type: grease, environment: null }
  checks: { lubricant: pass, environment: pass, combined: not-applicable }

felt-behind-a-labyrinth:
  base: felt-in-oil
  change: { combined: true }
  checks: { environment: not-applicable, combined: pass }

fast-felt-gland:
  base: felt-in-oil
  origin: v = π·0.06·1600/60; polishing helps a lip seal only
  change: { type: felt-gland, speed: 1600 rpm, environment: dirty, shaft.finePolished: true }
  computed: { surfaceSpeed: 5.02655 m/s, maxSpeed: 5 m/s }
  checks: { max-speed: fail, lubricant: not-applicable, environment: fail }

gap:
  base: felt-in-oil
  change: { type: gap, environment: dirty }
  computed: { maxSpeed: null, minSpeed: null }
  checks: { max-speed: not-applicable, environment: fail }

labyrinth:
  base: lip-fails
  change: { type: labyrinth, environment: dirty }
  computed: { maxSpeed: 20 m/s }
  checks: { max-speed: pass, environment: not-applicable, shaft-hardness: not-applicable }

fast-slinger:
  base: slow-slinger
  origin: v = π·0.07·2900/60
  change: { speed: 2900 rpm }
  computed: { surfaceSpeed: 10.6291 m/s }
  checks: { min-speed: pass }

slinger-at-rest:
  base: slow-slinger
  change: { speed: 0 rpm }
  computed: { surfaceSpeed: 0 m/s }
  checks: { min-speed: fail }
