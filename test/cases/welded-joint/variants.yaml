fatigue-weld-holds:
  base: butt-passes
  origin: γ = 1/max(1, 0.898 − 0.378·0.3) = 1, and U = 161.508/204
  change: { fatigue.concentrationFactor: 1.1, fatigue.a: 0.58, fatigue.b: 0.26 }
  computed: { fatigueFactor: 1, weldFatigueUtilization: 0.63336 }
  checks: { fatigue-weld: pass }

butt-mainly-in-shear:
  base: butt-passes
  change: { force: null, bendingMoment: null }
  computed: { equivalentStress: null }
  checks: { fatigue-weld: not-checked, butt-tension: not-applicable, butt-combined: not-applicable }

compressed-edge-governs:
  base: butt-fatigue-tension-edge
  origin: the edges carry 40 and 240 MPa; γv = 2/0.6, so the limit is 0.77·60·3.3333
  change: { force: -300 kN }
  computed: { parentFatigueStress: 240 MPa, asymmetryFactor: 3.3333, parentFatigueLimit: 154 MPa }
  checks: { fatigue-parent: fail }

smooth-detail:
  base: butt-passes
  origin: Run = 370 MPa gives 100 MPa in group 2, and αn = 0.064·4 − 1 + 1.75
  change: { fatigue.group: 2 }
  computed: { fatigueResistance: 100 MPa, cycleFactor: 1.006, parentFatigueLimit: 223.56 MPa }

no-tensile-strength:
  base: lap-passes
  origin: Ry = 275/1.1; beside a yield strength the grade is only a label, so Ст3's cap on Rwf is gone
  change: { material.yieldStrength: 275 MPa }
  computed: { designResistance: 250 MPa, metalResistance: 180 MPa, requiredLeg: null }
  checks: { fillet-metal: pass, fillet-fusion: not-checked }

override-in-its-own-row:
  base: tee-bracket
  change: { thickness: 12 mm, material.designResistance: 320 MPa }
  computed: { designResistance: 320 MPa }

override-raises-no-other-row:
  base: tee-bracket
  origin: t = 10 mm and T = 16 mm lie in two rows of С345
  change: { material.designResistance: 340 MPa, material.tensileStrength: 500 MPa }
  computed: { designResistance: 315 MPa, tensileStrength: 470 MPa }

override-lowers-another-row:
  base: tee-bracket
  change: { material.designResistance: 300 MPa, material.tensileStrength: 450 MPa }
  computed: { designResistance: 300 MPa, fusionLimit: 202.5 MPa }

latin-spelling:
  base: tee-bracket
  change: { material.grade: C345K, otherThickness: null, welding.electrode: Э46А }
  computed: { tensileStrength: 470 MPa, metalResistance: 200 MPa }

grade-with-a-category:
  base: tee-bracket
  origin: over 32 mm 09Г2С reads the row of С345 for 40–60 mm
  change: { material.grade: 09Г2С-12, otherThickness: 36 mm }
  computed: { designResistance: 280 MPa, minimumLeg: 8 mm }

plate-beyond-the-grade:
  base: lap-fails
  change: { otherThickness: 25 mm }
  checks: { fillet-metal: out-of-range, fillet-fusion: out-of-range, fatigue-weld: out-of-range, fillet-overlap: fail }

deep-automatic-weld-in-passes:
  base: tee-bracket
  change: { welding.process: automatic, welding.passes: 2 }
  computed: { penetration: 0.9, fusionPenetration: 1.05 }

strong-steel-loses-penetration:
  base: single-weld-hinged
  origin: f = 50000/1520, with no moment about the weld's line
  change: { welding: { process: automatic }, momentX: null }
  computed: { penetration: 0.7, legStress: 32.895 MPa }

unsymmetric-group-bent:
  base: single-weld-hinged
  origin: two equal welds at right angles have Ix = Iy = 5K·l³/24 and Ixy = −K·l³/8; the free end of the upright one has u = −l/4, v = 3l/4, so f = 4.5·M/(K·l²)
  change:
    joint: tee
    forceY: null
    welds:
      along: { leg: 8 mm, length: 200 mm, direction: x, x: 100 mm, endLoss: 0 mm }
      upright: { leg: 8 mm, length: 200 mm, direction: y, y: 100 mm, endLoss: 0 mm }
  computed: { inertiaX: 1.33333e7 mm4, legStress: 7.03125 MPa }

spots-pulled-gently:
  base: spots-pass
  origin: 4·3000/(6·π·49)
  change: { force: 3 kN }
  computed: { spotTensileStress: 12.992 MPa }
  checks: { spot-tension: pass }

unknown-grade:
  base: lap-passes
  change: { material.grade: S355 }
  invalid: the tables do not list this grade

resistance-above-the-yield:
  base: lap-passes
  change: { material.designResistance: 240 MPa }
  invalid: cannot exceed the yield strength

allowable-stress-too-high:
  base: butt-fails
  change: { material.allowableStress: 215 MPa }
  invalid: within 0.9 of the yield strength

input-of-the-other-method:
  base: butt-fails
  change: { serviceFactor: 0.9 }
  invalid: serviceFactor has no use

penetration-beyond-the-process:
  base: lap-passes
  change: { welding: { penetration: 0.9 } }
  invalid: manual welding gives no more than 0.7

moment-on-an-oblique-weld:
  base: butt-oblique-appendix-1
  change: { bendingMoment: 5 kN*m }
  invalid: a normal force only

no-load:
  base: lap-passes
  change: { forceX: null }
  invalid: carries no load

weld-shorter-than-its-craters:
  base: lap-passes
  change: { welds.toe.length: 10 mm }
  invalid: make the weld longer

plates-swapped:
  base: lap-passes
  change: { otherThickness: 6 mm }
  invalid: swap the two

no-welds:
  base: lap-passes
  change: { welds: {} }
  invalid: welds

strong-steel-ignores-a-given-penetration:
  base: single-weld-hinged
  origin: 50000/1520/0.7
  change: { welding: { process: automatic, penetration: 1.1 }, momentX: null }
  computed: { penetration: 0.7, weldMetalStress: 46.992 MPa }

hinged-without-a-tensile-strength:
  base: single-weld-hinged
  origin: giving the missing tensile strength would not help
  change: { material.tensileStrength: null }
  checks: { fillet-fusion: out-of-range }
