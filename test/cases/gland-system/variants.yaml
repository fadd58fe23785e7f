barely-fed-from-inside:
  base: self-sealing
  origin: the outflow governs, q₂ = √((108000² − 100000²)/(108000·8)), so F = 8.4446·43.885/(2·√1000)
  change: { chambers.deaerator.pressure: 109 kPa }
  computed: { "requiredArea[last]": 5.85959 cm2 }

loss-on-its-limit:
  base: high-pressure-passes
  change: { chambers.vent.pipe.loss: 1 kPa }
  checks: { "pipe-loss[vent]": fail }

repeated-position:
  base: high-pressure-passes
  change: { chambers.vacuum.position: 2 }
  invalid: number the chambers from 1 to 4

skipped-position:
  base: high-pressure-passes
  change: { chambers.deaerator.position: 5 }
  invalid: number the chambers from 1 to 4
