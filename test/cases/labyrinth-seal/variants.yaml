combined:
  base: diaphragm-passes
  origin: t = (7.5 + 1.2)/2, l = 2t, j = 1/8.7, so α₀ = 0.513 − 0.058·0.14943
  change: { type: combined, fin.location: both, fin.height: 3.5 mm }
  computed: { pitch: 4.35 mm, jetLength: 8.7 mm, dischargeCoefficient: 0.504333, allowableFinStress: 100 MPa }
  checks: { fin-height: pass, preferred-type: fail, step-height: not-applicable }

combined-with-tall-fins:
  base: combined
  change: { fin.height: 4.5 mm }
  computed: { jetLength: 9 mm }
  checks: { fin-height: fail }

several-short-fins:
  base: diaphragm-passes
  origin: l = 2·6.5 − 5.5/2, H = 3 + 0.85
  change: { type: stepped-multi }
  computed: { jetLength: 10.25 mm, chamberDepth: 3.85 mm }
  checks: { short-fin-pitch: pass, step-width: pass }

bracketed-type:
  base: diaphragm-passes
  origin: table 3 has Г (Б) for δ = 1.2 mm and c = 7.5 mm
  change: { clearance: 1.2 mm }
  checks: { preferred-type: pass }

little-play:
  base: diaphragm-passes
  change: { segment.play: 2.5 mm }
  checks: { segment-play: fail }

no-carrier:
  base: diaphragm-passes
  change: { carrier: null }
  computed: { requiredClearance: 0.685542 mm }
  checks: { "overlap[tip]": not-checked, "overlap-whirl[tip]": pass }

blunt-edges:
  base: diaphragm-passes
  origin: r ≥ 0.6·δ, so δ₀ = δ and α₀ = 1 + 4·0.85/9.5
  change: { fin.edgeRadius: 0.6 mm }
  computed: { designClearance: 0.85 mm, contraction: 1, dischargeCoefficient: 1.357895 }

tight-clearance:
  base: diaphragm-passes
  origin: δ/H = 0.035, so α₀ = μ₀; bк/δ = 1.5, so β = (1.13 + 1.233)/2
  change: { clearance: 0.2 mm, fin.edgeRadius: 0 mm }
  computed: { dischargeCoefficient: 0.611, thicknessFactor: 1.1815 }

reattached-jet:
  base: tight-clearance
  origin: bк/δ = 2 > 4·(1 − 0.611), so β = (1 − 2·0.611 + 2·0.611²)^(−1/2)
  change: { fin.tipThickness: 0.4 mm }
  computed: { thicknessFactor: 1.3806 }

given-coefficients:
  base: example
  origin: G = 2.97667·(0.48/0.503842)·(1.03/1.02667)
  change: { dischargeCoefficient: 0.48, thicknessFactor: 1.03 }
  computed: { leakage: 2.84501 kg/s }

wide-pitch:
  base: compressor-abradable
  origin: j = 0.425/11.598, below table 9, so α₀ = 0.562333 + (0.8 − 0.562333)·j/0.05
  change: { pitch: 6 mm }
  computed: { dischargeCoefficient: 0.736515 }
  checks: { abradable-pitch: pass }

close-pitch:
  base: compressor-abradable
  origin: t ≤ hг, so l = 2·(1 + sin 120°)
  change: { pitch: 2 mm }
  computed: { jetLength: 3.73205 mm }

fins-leaning-with-the-flow:
  base: compressor-abradable
  origin: the formula, 1/1.5 + 5·0.395/7.59808, exceeds the table's 0.810
  change: { fin.inletAngle: 60 deg }
  computed: { dischargeCoefficient: 0.926601 }

distant-pair:
  base: close-pair
  origin: beyond table 7 the fins act apart, so σ = 3·0.202127·(5/0.4)²
  change: { pitch: 60 mm }
  computed: { velocityRatio: null, finStress: 94.747 MPa }
  checks: { fin-strength: pass }

contactless-in-proportion:
  base: contactless-out-of-range
  origin: G = 0.22·π·0.9·0.00325·√((9² − 8.6²)·10¹²/(7·9·10⁶·0.0367955))
  change: { fin.height: 6 mm }
  computed: { dischargeCoefficient: 0.22, leakage: 3.52304 kg/s }
  checks: { fin-height: pass, tip-gap: pass, leakage: pass }

gaps-in-line:
  base: low-steps
  change: { clearance: 1.7 mm }
  checks: { leakage: out-of-range }

shallow-chamber:
  base: single-blunt-fin
  change: { clearance: 10 mm, fin.height: 1 mm, dischargeCoefficient: 1, permittedLeakage: 100 kg/s }
  computed: { depthRatio: 1, endCoefficient: null }
  checks: { leakage: out-of-range, fin-strength: pass }

wet-steam-without-a-volume:
  base: single-blunt-fin
  change: { specificVolume: null, permittedLeakage: 100 kg/s }
  checks: { leakage: out-of-range }

rigid-brass-fins:
  base: rigid-fails
  change: { material.grade: Л68 }
  computed: { requiredGrooveDepth: 8.75 mm }
  checks: { groove-depth: pass }

rigid-fins-of-no-grade:
  base: rigid-fails
  change: { material.grade: null }
  computed: { requiredGrooveDepth: 26.25 mm }
  checks: { fin-temperature: not-checked }

rising-pressure:
  base: diaphragm-passes
  change: { outletPressure: 7 MPa }
  invalid: the pressure must fall

one-stepped-throttle:
  base: low-steps
  change: { throttles: 1 }
  invalid: give at least 2 throttles

step-above-the-fin:
  base: diaphragm-passes
  change: { step.height: 6 mm }
  invalid: give the height of the long fin

thick-tip:
  base: diaphragm-passes
  change: { fin.tipThickness: 2 mm }
  invalid: cannot be thicker at its tip

merging-fins:
  base: compressor-abradable
  change: { pitch: 0.5 mm }
  invalid: the fins run into each other

step-between-close-fins:
  base: several-short-fins
  change: { pitch: 1 mm }
  invalid: does not fit between the long fins

combined-on-one-side:
  base: diaphragm-passes
  change: { type: combined }
  invalid: has fins on the rotor and the stator

far-rotor-support:
  base: diaphragm-passes
  change: { machine.rotorDistance: 2200 mm }
  invalid: measure to the nearer support

far-casing-support:
  base: diaphragm-passes
  change: { machine.casingDistance: 2000 mm }
  invalid: measure to the nearer support

bore-beyond-the-rim:
  base: diaphragm-passes
  change: { carrier.boreDiameter: 1100 mm }
  invalid: make the bore smaller

long-segment:
  base: diaphragm-passes
  change: { segment.throttles: 9 }
  invalid: cannot have more throttles

long-shelf:
  base: diaphragm-passes
  change: { segment.overhang: 56 mm }
  invalid: make the overhang less

no-word-on-replacing:
  base: diaphragm-passes
  change: { fin.replaceable: null }
  invalid: fin.replaceable is missing

short-fin-last:
  base: diaphragm-passes
  origin: the short fin takes the last drop, which choking makes the larger by far
  change: { fin.last: short, outletPressure: 1 MPa }
  computed: { longFinStress: 45.5011 MPa, shortFinStress: 22.3111 MPa, leakage: 2.45492 kg/s }

cold-bore:
  base: diaphragm-passes
  origin: a = 0.5·D₂ where the bore is colder than the rim
  change: { carrier.boreTemperature: 430 degC }
  computed: { carrierShift: 0.11375 mm, requiredClearance: 0.799292 mm }
