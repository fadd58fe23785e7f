heat-resistant-grease:
  base: bevel-one-piece-greased
  change: { lubrication.dropPoint: 75 degC }
  checks: { grease-drop-point: pass }

one-cylindrical-stage:
  base: coaxial-many-faults
  origin: 0.025·400 + 1 and 0.02·400 + 1; a lone split stage needs one floating shaft
  change: { stages.slow: null, stages.fast.centerDistance: 400 mm, clearances.innerSupport: 5.6 mm }
  computed: { requiredWallThickness: 11 mm, requiredCoverThickness: 9 mm, requiredFloatingShafts: 1 }
  checks: { floating-shafts: pass, support-clearance: pass }

no-foundation-bolts:
  base: two-stage-passes
  origin: 0.7·(0.03·250 + 12)
  change: { bolts.feet: null }
  computed: { "requiredBoltDiameter[bosses]": 13.65 mm }

no-shafts:
  base: two-stage-passes
  change: { shafts: null }
  checks: { floating-shafts: not-checked }

bolt-beyond-the-table:
  base: two-stage-passes
  change: { bolts.feet.size: M36 }
  checks: { "flange-width[feet]": out-of-range, "bolt-diameter[bosses]": fail }

tapered-worm-bearings:
  base: worm-long-span
  origin: 7·60; the inner support needs 0.8·13 = 10.4 mm
  change: { worm.bearings: opposed-tapered, worm.housingWidth: 160 mm, clearances.innerSupport: 10 mm }
  computed: { maxWormSpan: 420 mm }
  checks: { worm-span: pass, worm-bore-clearance: pass, support-clearance: fail }

fast-worm-above:
  base: worm-long-span
  change: { worm.position: above, stages.main.pitchLineSpeed: 11 m/s, clearances.bottom: 45 mm }
  checks: { worm-axis-height: not-applicable, bottom-clearance: fail, "bearing-splash[wheel]": fail }

worm-not-described:
  base: worm-long-span
  change: { worm: null }
  checks: { worm-span: not-checked, worm-axis-height: not-checked, bottom-clearance: not-applicable }

bolt-off-the-flange:
  base: two-stage-passes
  change: { bolts.rim.wallDistance: 34 mm }
  invalid: beyond the flange's edge

worm-without-its-stage:
  base: two-stage-passes
  change: { worm: { bearingBore: 40 mm, bearings: opposed-ball } }
  invalid: no stage is a worm-gear

seat-within-the-bearing:
  base: worm-long-span
  change: { worm.seatDiameter: 60 mm }
  invalid: give the bore in the housing

cover-on-one-piece:
  base: bevel-one-piece-greased
  change: { cover.wallThickness: 8 mm }
  invalid: cover has no use

seat-beyond-the-table:
  base: two-stage-passes
  change: { shafts.output.seatDiameter: 180 mm }
  checks: { "cap-screw-diameter[output]": out-of-range, "cap-screw-count[output]": out-of-range }

worm-bearing-below-the-table:
  base: worm-long-span
  change: { worm.bearingBore: 10 mm }
  checks: { worm-span: out-of-range }

floating-worm-support:
  base: worm-long-span
  change: { worm.bearings: fixed-floating }
  computed: { maxWormSpan: null }
  checks: { worm-span: not-applicable }
