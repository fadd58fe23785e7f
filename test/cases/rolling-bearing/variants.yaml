fast-thrust-bearing:
  base: thrust-hook
  origin: v = π·50·2000/60000
  change: { speed: 2000 rpm, requiredLife: 1000 h, radialLoad: 100 N }
  computed: { shaftSpeed: 5.23599 m/s }
  checks: { thrust-speed: fail, load-direction: fail, life: fail }

modest-axial-load:
  base: self-aligning-axial
  change: { axialLoad: 200 N }
  checks: { axial-share: pass }

only-rounding-noise:
  base: wrong-journal
  change: { radialLoad: 1e-9 N, axialLoad: 1e-9 N }
  computed: { equivalentLoad: 0 N, staticLoad: 0 N, ratedLife: null }
  checks: { life: pass, axial-share: not-applicable }

doubled-tapered-on-both-rows:
  base: doubled-tapered
  origin: r = 0.222 ≤ e, so Y = 2.03·0.45/0.4 and C′ = 1.715·80000; P0 = 1.5·(1800 + 1.1·2.03·400)
  change: { axialLoad: 400 N }
  computed: { radialFactor: 1, axialFactor: 2.28375, dynamicRating: 137200 N, staticLoad: 4039.8 N }

doubled-angular-balls:
  base: doubled-tapered
  origin: 26°, so P = 1.5·(0.67·1800 + 1.44·3200), C′ = 2^0.7·39200 and P0 = 1.5·(1800 + 2·0.37·3200)
  change: { bearing.designation: "46308" }
  computed: { equivalentLoad: 8721 N, dynamicRating: 63680.6 N, staticLoad: 6252 N, inducedLoad: null }

spherical-rollers-by-angle:
  base: self-aligning-axial
  origin: e = 1.5·tan 10°, Y′ = 0.67·cot 10°, Y = 0.45·cot 10°, P0 = 1.25·(1900 + 0.44·cot 10°·280)
  change: { bearing: { type: spherical-roller, dynamicRating: 100 kN, staticRating: 100 kN, contactAngle: 10 deg } }
  computed: { axialParameter: 0.26449, axialFactor: 2.55208, staticLoad: 3248.38 N }
  checks: { misalignment: not-checked, axial-share: not-applicable }

angle-between-the-rows:
  base: example-3-looked-up
  change: { bearing.contactAngle: 22 deg }
  checks: { life: out-of-range, static-capacity: out-of-range, limiting-speed: pass }

too-hot-for-table-6-4:
  base: wrong-journal
  change: { temperature: 260 degC }
  checks: { life: out-of-range, grease-temperature: fail }

too-cold-for-the-grease:
  base: reducer-passes
  change: { lubrication.grease: УС-2, temperature: 50 degC }
  checks: { grease-temperature: fail }

slow-in-an-oil-bath:
  base: example-oil-viscosity
  origin: ν1 = 45000·10^−0.83·75^−0.5, and the life is counted at 10 rpm
  change: { speed: 4 rpm }
  computed: { requiredWorkingViscosity: 768.57 mm2/s, ratedLife: 3627800 h }

iso-number-of-another-type:
  base: thrust-on-both
  change: { bearing.type: angular-ball }
  invalid: write the maker's full designation

bore-at-odds-with-the-catalogue:
  base: wrong-journal
  change: { bearing.bore: 55 mm }
  invalid: the bore of 214 is 70 mm

opposed-without-a-mate:
  base: thrust-on-both
  change: { mate: null }
  invalid: mate is missing

doubled-radial-balls:
  base: wrong-journal
  change: { doubled: true }
  invalid: only angular ball and tapered roller bearings are doubled

induced-factors-at-an-angle-between-the-rows:
  base: example-3-looked-up
  change: { bearing.contactAngle: 22 deg, inducedFactor: 0.6, mate.inducedFactor: 0.6 }
  computed: { inducedLoad: null, mateInducedLoad: null, bearingAxialLoad: null }
  checks: { life: out-of-range, static-capacity: out-of-range }

spectrum-without-steps:
  base: wrong-journal
  change: { spectrum: {} }
  invalid: this is empty

hot-without-a-working-temperature:
  base: reducer-passes
  change: { temperature: null, lubrication.lowestTemperature: 150 degC }
  invalid: give temperature too
