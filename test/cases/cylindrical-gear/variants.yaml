critical-reversing:
  base: example-1-final
  origin: S_F = 1.75·1·1.3
  change: { critical: true, reversing: true }
  computed:
    "reversalFactor[wheel]": 0.65
    "requiredContactSafety[wheel]": 1.25
    "requiredBendingSafety[wheel]": 2.275

relieved-spur:
  base: example-span-chord-spur
  origin: grade 8 enters as 7, so K_Hv = 1.14 + 0.07·(5.07891 − 4)/2
  change: { tipRelief: true }
  computed: { dynamicFactorContact: 1.17776 }
  checks: { tip-relief: not-applicable }

fast-relieved-spur:
  base: example-span-chord-spur
  origin: K = 1 + δ·61·12.566·√(162.5/2.25)·60/3200, with δ = 0.004 and 0.011
  change: { tipRelief: true, speed: 2400 rpm }
  computed: { dynamicFactorContact: 1.48858, dynamicFactorBending: 2.3436 }

near-resonance:
  base: example-span-chord-spur
  origin: v·z1 = 11.78·90 = 1060; a table's edge goes before a missing input
  change: { pinion.teeth: 90, wheel.teeth: 90, speed: 500 rpm, peakFactor: null }
  checks: { contact-fatigue: out-of-range, "peak-contact[wheel]": out-of-range, "peak-bending[wheel]": out-of-range }

steel-beyond-the-oil-table:
  base: example-span-chord-spur
  change: { lubrication.viscosity50: 200 mm2/s, wheel.material.tensileStrength: 400 MPa }
  checks: { oil-viscosity: out-of-range }

oil-without-strengths:
  base: example-span-chord-spur
  change: { lubrication.viscosity50: 200 mm2/s }
  checks: { oil-viscosity: not-checked }

own-limits:
  base: example-chord-helical
  change: { pinion.bendingLimit: 500 MPa, pinion.peakBendingLimit: 2450 MPa }
  computed: { "bendingLimit[pinion]": 500 MPa, "peakBendingLimit[pinion]": 2450 MPa }

nitrided-without-a-core:
  base: fast-herringbone
  change: { pinion.coreHardness: null }
  checks: { "bending-fatigue[pinion]": not-checked }

centres-too-close:
  base: example-1-final
  change: { centerDistance: 160 mm }
  invalid: no helix angle up to 45°

centres-too-far:
  base: example-1-final
  change: { centerDistance: 230 mm }
  invalid: no helix angle up to 45°

shifts-without-a-helix-angle:
  base: example-1-final
  change: { pinion.shift: 0.3 }
  invalid: helixAngle is missing

no-mesh:
  base: broken-mesh
  change: { pinion.shift: -0.9, wheel.shift: -0.9 }
  invalid: the teeth do not mesh

pointed-tooth:
  base: example-span-chord-spur
  change: { pinion.teeth: 8, pinion.shift: 1, wheel.shift: -1 }
  invalid: comes to a point

narrow-pinion:
  base: example-1-final
  change: { pinionWidth: 60 mm }
  invalid: cannot be wider than the pinion

pinion-larger-than-the-wheel:
  base: example-span-chord-spur
  change: { pinion.teeth: 50 }
  invalid: the pinion is the smaller gear

huge-wheel:
  base: example-span-chord-spur
  change: { wheel.teeth: 900 }
  invalid: the size factors end

bore-through-the-teeth:
  base: all-pass
  change: { wheel.body.bore: 320 mm }
  invalid: make the bore smaller

hardness-in-another-scale:
  base: example-1-final
  change: { pinion.hardness: 28 HRC }
  invalid: give it in HB if normalized

core-in-another-scale:
  base: all-pass
  change: { pinion.coreHardness: 300 HB }
  invalid: give it in HRC

impossible-hardness:
  base: all-pass
  change: { pinion.hardness: 80 HRC }
  invalid: no gear steel has

yield-above-tensile:
  base: example-1-final
  change: { pinion.material.yieldStrength: 900 MPa }
  invalid: cannot exceed the tensile strength

open-without-wear:
  base: example-4-open-spur
  change: { abrasion: none }
  invalid: an open pair always wears
