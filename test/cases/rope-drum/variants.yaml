steel-core:
  base: example-1-with-ring
  origin: Eк = 11000 kgf/mm2, so φ = (1 + 11000·215/(10000·20·27))^(−1/2)
  change: { rope.core: steel }
  computed: { ropeModulus: 11000 kgf/mm2, reliefFactor: 0.83392 }

overhanging-shell:
  base: example-1-no-ring
  origin: θ = 0.0553138, so ε = 1.82·1.0553138/2.0553138 and ρ = 1.23/2.0553138
  change: { endWall.joint: overhang }
  computed: { radialMomentFactor: 0.93449, axialMomentFactor: 0.59845, shearFactor: 0.78 }

no-end-wall:
  base: example-1-no-ring
  change: { endWall: null }
  computed: { hubRatio: null }
  checks: { end-wall-rim-stress: not-checked, shell-end-stress: not-checked, shell-thickness: pass }

hub-beyond-table-5:
  base: example-1-no-ring
  change: { endWall.hubDiameter: 200 mm }
  computed: { hubRatio: 0.21277, endWallStiffness: null }
  checks: { end-wall-rim-stress: out-of-range, shell-end-stress: out-of-range, shell-thickness: pass }

overlapping-turns:
  base: example-1-no-ring
  change: { shell.pitch: 20 mm }
  invalid: the turns overlap

ring-without-a-bore:
  base: example-1-with-ring
  change: { rings.innerDiameter: 990 mm }
  invalid: make the ring's bore smaller
