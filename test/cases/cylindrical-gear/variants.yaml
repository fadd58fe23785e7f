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

through-hardened-protected:
  base: example-span-chord-spur
  change:
    pinion.treatment: through-hardened-protected
    pinion.hardness: 47 HRC
    wheel.treatment: through-hardened-protected
    wheel.hardness: 47 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 996 MPa
    bendingLimit[pinion]: 600 MPa
    bendingLimit[wheel]: 600 MPa
    peakBendingLimit[pinion]: 2450 MPa
    peakBendingLimit[wheel]: 2450 MPa
    allowableContactStress[pinion]: 863.019 MPa
    allowableBendingStress[pinion]: 215.056 MPa

through-hardened:
  base: example-span-chord-spur
  change:
    pinion.treatment: through-hardened
    pinion.hardness: 53 HRC
    wheel.treatment: through-hardened
    wheel.hardness: 53 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1050 MPa
    bendingLimit[pinion]: 500 MPa
    bendingLimit[wheel]: 550 MPa
    peakBendingLimit[pinion]: 2450 MPa
    peakBendingLimit[wheel]: 2450 MPa
    allowableContactStress[pinion]: 909.81 MPa
    allowableBendingStress[pinion]: 169.526 MPa

induction-low-hardenability:
  base: example-span-chord-spur
  change:
    pinion.treatment: induction-low-hardenability
    pinion.hardness: 60 HRC
    pinion.coreHardness: 30 HRC
    wheel.treatment: induction-low-hardenability
    wheel.hardness: 60 HRC
    wheel.coreHardness: 30 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1050 MPa
    bendingLimit[pinion]: 900 MPa
    bendingLimit[wheel]: 900 MPa
    peakBendingLimit[pinion]: 2500 MPa
    peakBendingLimit[wheel]: 2500 MPa
    allowableContactStress[pinion]: 833.992 MPa
    allowableBendingStress[pinion]: 322.584 MPa

induction-contour:
  base: example-span-chord-spur
  change:
    pinion.treatment: induction-contour
    pinion.hardness: 49 HRC
    pinion.coreHardness: 30 HRC
    wheel.treatment: induction-contour
    wheel.hardness: 49 HRC
    wheel.coreHardness: 30 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1033 MPa
    bendingLimit[pinion]: 600 MPa
    bendingLimit[wheel]: 700 MPa
    peakBendingLimit[pinion]: 2200 MPa
    peakBendingLimit[wheel]: 2200 MPa
    allowableContactStress[pinion]: 820.489 MPa
    allowableBendingStress[pinion]: 215.056 MPa

induction-through:
  base: example-span-chord-spur
  change:
    pinion.treatment: induction-through
    pinion.hardness: 52 HRC
    wheel.treatment: induction-through
    wheel.hardness: 52 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1050 MPa
    bendingLimit[pinion]: 500 MPa
    bendingLimit[wheel]: 600 MPa
    peakBendingLimit[pinion]: 2500 MPa
    peakBendingLimit[wheel]: 2500 MPa
    allowableContactStress[pinion]: 833.992 MPa
    allowableBendingStress[pinion]: 179.213 MPa

induction-flank:
  base: example-span-chord-spur
  change:
    pinion.treatment: induction-flank
    pinion.hardness: 45 HRC
    pinion.coreHardness: 250 HB
    wheel.treatment: induction-flank
    wheel.hardness: 45 HRC
    wheel.coreHardness: 250 HB
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 965 MPa
    bendingLimit[pinion]: 400 MPa
    bendingLimit[wheel]: 400 MPa
    peakBendingLimit[pinion]: 1500 MPa
    peakBendingLimit[wheel]: 1500 MPa
    allowableContactStress[pinion]: 766.478 MPa
    allowableBendingStress[pinion]: 143.371 MPa

carburized-controlled-low-chromium:
  base: example-span-chord-spur
  change:
    pinion.treatment: carburized-controlled-low-chromium
    pinion.hardness: 60 HRC
    pinion.coreHardness: 35 HRC
    wheel.treatment: carburized-controlled-low-chromium
    wheel.hardness: 60 HRC
    wheel.coreHardness: 35 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1380 MPa
    bendingLimit[pinion]: 820 MPa
    bendingLimit[wheel]: 950 MPa
    peakBendingLimit[pinion]: 2650 MPa
    peakBendingLimit[wheel]: 3100 MPa
    allowableContactStress[pinion]: 1096.1 MPa
    allowableBendingStress[pinion]: 331.833 MPa

carburized-controlled:
  base: example-span-chord-spur
  change:
    pinion.treatment: carburized-controlled
    pinion.hardness: 58 HRC
    pinion.coreHardness: 35 HRC
    wheel.treatment: carburized-controlled
    wheel.hardness: 58 HRC
    wheel.coreHardness: 35 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1334 MPa
    bendingLimit[pinion]: 820 MPa
    bendingLimit[wheel]: 820 MPa
    peakBendingLimit[pinion]: 2650 MPa
    peakBendingLimit[wheel]: 2650 MPa
    allowableContactStress[pinion]: 1059.57 MPa
    allowableBendingStress[pinion]: 331.833 MPa

carburized-protected:
  base: example-span-chord-spur
  change:
    pinion.treatment: carburized-protected
    pinion.hardness: 56 HRC
    pinion.coreHardness: 35 HRC
    wheel.treatment: carburized-protected
    wheel.hardness: 56 HRC
    wheel.coreHardness: 35 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1288 MPa
    bendingLimit[pinion]: 800 MPa
    bendingLimit[wheel]: 800 MPa
    peakBendingLimit[pinion]: 2650 MPa
    peakBendingLimit[wheel]: 2650 MPa
    allowableContactStress[pinion]: 1023.03 MPa
    allowableBendingStress[pinion]: 304.119 MPa

carburized:
  base: example-span-chord-spur
  change:
    pinion.treatment: carburized
    pinion.hardness: 61 HRC
    pinion.coreHardness: 35 HRC
    wheel.treatment: carburized
    wheel.hardness: 61 HRC
    wheel.coreHardness: 35 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1403 MPa
    bendingLimit[pinion]: 700 MPa
    bendingLimit[wheel]: 800 MPa
    peakBendingLimit[pinion]: 2100 MPa
    peakBendingLimit[wheel]: 2650 MPa
    allowableContactStress[pinion]: 1114.37 MPa
    allowableBendingStress[pinion]: 250.898 MPa

nitrocarburized:
  base: example-span-chord-spur
  change:
    pinion.treatment: nitrocarburized
    pinion.hardness: 59 HRC
    pinion.coreHardness: 35 HRC
    wheel.treatment: nitrocarburized
    wheel.hardness: 59 HRC
    wheel.coreHardness: 35 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1357 MPa
    bendingLimit[pinion]: 750 MPa
    bendingLimit[wheel]: 750 MPa
    peakBendingLimit[pinion]: 2650 MPa
    peakBendingLimit[wheel]: 2650 MPa
    allowableContactStress[pinion]: 1077.84 MPa
    allowableBendingStress[pinion]: 303.506 MPa

nitrided-aluminium:
  base: example-span-chord-spur
  change:
    pinion.treatment: nitrided-aluminium
    pinion.hardness: 900 HV
    pinion.coreHardness: 36 HRC
    wheel.treatment: nitrided-aluminium
    wheel.hardness: 900 HV
    wheel.coreHardness: 36 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1050 MPa
    bendingLimit[pinion]: 732 MPa
    bendingLimit[wheel]: 732 MPa
    peakBendingLimit[pinion]: 2000 MPa
    peakBendingLimit[wheel]: 2000 MPa
    allowableContactStress[pinion]: 833.992 MPa
    allowableBendingStress[pinion]: 279.859 MPa

nitrided:
  base: example-span-chord-spur
  change:
    pinion.treatment: nitrided
    pinion.hardness: 600 HV
    pinion.coreHardness: 28 HRC
    wheel.treatment: nitrided
    wheel.hardness: 600 HV
    wheel.coreHardness: 28 HRC
    wheel.material.nickel: true
    reversing: true
  computed:
    contactLimit[pinion]: 1050 MPa
    bendingLimit[pinion]: 636 MPa
    bendingLimit[wheel]: 636 MPa
    peakBendingLimit[pinion]: 1750 MPa
    peakBendingLimit[wheel]: 1750 MPa
    allowableContactStress[pinion]: 833.992 MPa
    allowableBendingStress[pinion]: 243.156 MPa

short-life:
  base: example-span-chord-spur
  change:
    requiredLife: 0.02 h
    pinion.treatment: induction-through
    pinion.hardness: 50 HRC
    calendarLife: null
    dailyUse: null
    yearlyUse: null
  computed:
    contactLifeFactor[pinion]: 1.8
    contactLifeFactor[wheel]: 2.6
    bendingLifeFactor[pinion]: 1.63
    bendingLifeFactor[wheel]: 2.08

ground-fillet:
  base: all-pass
  change: { pinion.groundFillet: true, requiredLife: 20 h }
  computed:
    grindingFactor[pinion]: 0.65
    grindingFactor[wheel]: 1
    bendingLifeFactor[pinion]: 1.73051
    allowableBendingStress[pinion]: 533.618 MPa

slight-helix:
  base: example-1-final
  change: { centerDistance: null, helixAngle: 6 deg }
  computed:
    allowablePairContactStress: 406.924 MPa
    contactRatioFactor: 0.880897
    transverseFactorBending: 1
    dynamicFactorBending: 1.37273
    maxSpeed: 3 m/s
  checks: { overlap-ratio: not-applicable, helix-angle: fail }

fast-helical:
  base: example-1-final
  change: { accuracy.grade: 6, speed: 7500 rpm }
  computed:
    transverseFactorContact: 1.06
    dynamicFactorContact: 2.49123
    dynamicFactorBending: 5.47369
    speedFactor[wheel]: 1.15783
  checks: { bath-speed: fail }

large-wheel:
  base: example-span-chord-spur
  change: { module: 12 mm, wheel.teeth: 110, speed: 100 rpm, accuracy.grade: 9, accuracy.backlash: A }
  computed:
    contactSizeFactor[wheel]: 0.968504
    bendingSizeFactor[wheel]: 0.885
    rackShiftDeviation[wheel]: 1000 um
    runoutTolerance[wheel]: 160 um
    minBacklash: 500 um

narrow-and-overhung:
  base: example-span-chord-spur
  change: { layout: overhung-roller, faceWidth: 15 mm, fluctuating: true }
  computed: { faceFactorContact: 1.05, faceFactorBending: 1.1, maxWidthRatio: 0.6 }

stiffest-shafts:
  base: example-span-chord-spur
  change: { layout: symmetric-rigid, faceWidth: 150 mm }
  computed: { faceFactorContact: 1.055, faceFactorBending: 1.135 }
  checks: { face-width: pass }

shifted-apart:
  base: example-span-chord-spur
  change: { pinion.shift: 0.5, wheel.shift: 0.3 }
  computed:
    workingPressureAngle: 23.2558 deg
    centerDistance: 166.204 mm
    tipShortening: 0.0592095
    spanTeeth[pinion]: 3
    spanTeeth[wheel]: 6
    span[pinion]: 40.0123 mm
    span[wheel]: 85.3609 mm
    formFactor[pinion]: 3.4105
    formFactor[wheel]: 3.57361

nickel-steel-needs-thicker-oil:
  base: example-span-chord-spur
  change:
    lubrication.viscosity50: 100 mm2/s
    pinion.material.nickel: true
    pinion.material.tensileStrength: 1100 MPa
    wheel.material.tensileStrength: 800 MPa
  computed: { requiredViscosity50: 120 mm2/s }
  checks: { oil-viscosity: fail }

tips-in-the-fillets:
  base: example-span-chord-spur
  origin: neither gear is undercut, but the pinion's involute starts at ρ = 0.794·m and the wheel's tips reach to −0.294·m
  change: { pinion.teeth: 32, pinion.shift: -0.6, wheel.teeth: 40, wheel.shift: -0.6 }
  checks:
    "undercut[pinion]": pass
    "undercut[wheel]": pass
    "interference[pinion]": fail
    "interference[wheel]": fail

tips-just-clear-the-fillets:
  base: example-span-chord-spur
  origin: the pinion's involute starts at ρ = 1.671·m and the wheel's tips reach to 1.705·m
  change: { pinion.teeth: 32, pinion.shift: -0.3, wheel.teeth: 40, wheel.shift: -0.3 }
  checks: { "interference[pinion]": pass, "interference[wheel]": pass }

span-at-the-tips:
  base: example-span-chord-spur
  origin: W = 5·cos 20°·(3.5π + 20·0.014904), within the 57.18 mm that the tips allow
  change: { pinion.spanTeeth: 4 }
  computed: { "span[pinion]": 53.0629 mm }

span-past-the-tips:
  base: example-span-chord-spur
  change: { pinion.spanTeeth: 5 }
  invalid: misses the involute flanks

span-in-the-fillets:
  base: example-span-chord-spur
  origin: W/2 = 12.65 mm, and the involute starts at ρ = 23.86 mm
  change: { wheel.spanTeeth: 2 }
  invalid: misses the involute flanks

bore-close-to-the-roots:
  base: all-pass
  origin: (74.03 − 60)/2 = 7.02 mm against 2·4 mm; no keyway is stated
  change: { pinion.body: { type: forged, bore: 60 mm } }
  checks: { "bore-to-root[pinion]": fail, "bore-to-root[wheel]": pass, "keyway-to-root[pinion]": not-applicable }

keyway-further-than-the-bore:
  base: all-pass
  origin: (305.97 − 75)/2 = 115.5 mm
  change: { wheel.body.keywayToRoot: 116 mm }
  invalid: the bore itself is only

rim-deeper-than-the-bore:
  base: all-pass
  change: { wheel.body.rimThickness: 116 mm }
  invalid: the bore itself is only
