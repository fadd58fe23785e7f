preload-at-the-slip-limit:
  base: friction-lap
  change: { bolts.preload: 18750 N }
  computed: { tighteningTorque: 75 N*m }
  checks: { slip: pass, joint-opening: not-applicable }

controlled-without-a-preload:
  base: friction-lap
  change: { bolts.tightening: controlled, axialForce: 8 kN }
  computed: { requiredPreload: 21750 N, allowableStress: 288 MPa }
  checks: { slip: not-checked, joint-opening: not-checked }

closed-but-slipping:
  base: friction-lap
  change: { axialForce: 8 kN, bolts.preload: 20 kN }
  computed: { requiredPreload: 21750 N, designLoad: 26600 N }
  checks: { joint-opening: pass, slip: fail }

rough-faces-variable-shear:
  base: friction-lap
  change: { friction: null, joint.surface: unmachined, variable: true }
  computed: { frictionLoad: 5000 N, slipFactor: 2, allowableStress: 57.6 MPa, stressAmplitude: null }
  checks: { fatigue-peak: not-applicable, locking: not-checked }

coupling:
  base: friction-lap
  change: { bolts.circleDiameter: 160 mm, torque: 800 N*m, joint.planes: 1 }
  computed: { boltShear: 5500 N, frictionLoad: 45833.3 N, tensileStress: 380.498 MPa }
  checks: { tension: fail }

sealed-on-a-gasket:
  base: friction-lap
  change: { shear: null, axialForce: 20 kN, joint: { type: gasket, sealed: true } }
  computed: { externalLoadFactor: 0.5, tightnessFactor: 4, designLoad: 28500 N }
  checks: { tension: pass }

preload-alone:
  base: friction-lap
  change: { shear: null, bolts.tighteningTorque: 120 N*m }
  computed: { preload: 30000 N, designLoad: 39000 N, externalLoadFactor: null }
  checks: { tension: fail, joint-opening: not-applicable }

beyond-30-mm:
  base: friction-lap
  change: { bolts.size: M42, bolts.strengthClass: "10.9" }
  computed: { minorDiameter: 37.1286 mm, allowableStress: 270 MPa }

below-6-mm:
  base: friction-lap
  change: { bolts.size: M5, bolts.pitch: 0.8 mm }
  computed: { rootArea: 13.4223 mm2, allowableStress: null }
  checks: { tension: out-of-range }

below-6-mm-with-own-stress:
  base: friction-lap
  change: { bolts.size: M5, bolts.pitch: 0.8 mm, shear: 400 N, allowableStress: 90 MPa }
  computed: { tensileStress: 60.5338 MPa }
  checks: { tension: pass, "input-in-range[allowableStress]": not-applicable }

class-8-8-constant-load:
  base: class-8-8-steel-unknown
  change: { variable: false }
  computed: { allowableStress: 128 MPa }

class-8-8-of-alloy-steel:
  base: class-8-8-steel-unknown
  change: { bolts.material.type: alloy-steel }
  computed: { allowableStress: 96 MPa }
  checks: { tension: pass }

class-8-8-of-steel-35:
  base: class-8-8-steel-unknown
  change: { bolts.material: { grade: "35" } }
  computed:
    { allowableStress: 76.8 MPa, concentrationFactor: 4.5, amplitudeSafety: 16.8791, allowablePreloadStress: 384 MPa }

waisted-with-compliances:
  base: cover-passes
  change: { bolts.waistDiameter: 12 mm, joint.boltCompliance: 4e-6 mm/N, joint.partsCompliance: 0.8e-6 mm/N }
  computed: { rootArea: 113.097 mm2, externalLoadFactor: 0.166667, stressAmplitude: 5.89463 MPa }
  checks: { tension: fail }

figures-at-their-bounds:
  base: cover-passes
  change:
    {
      tightnessFactor: 2,
      slipFactor: 1.8,
      externalLoadFactor: 0.2,
      friction: 0.15,
      concentrationFactor: 2.8,
      allowableStress: 352 MPa,
      allowableShearStress: 192 MPa,
      allowablePreloadStress: 384 MPa,
    }
  computed: { amplitudeSafety: 18.7912 }
  checks:
    {
      "input-in-range[tightnessFactor]": pass,
      "input-in-range[slipFactor]": pass,
      "input-in-range[externalLoadFactor]": pass,
      "input-in-range[friction]": pass,
      "input-in-range[concentrationFactor]": pass,
      "input-in-range[allowableStress]": pass,
      "input-in-range[allowableShearStress]": pass,
      "input-in-range[allowablePreloadStress]": pass,
    }

figures-past-their-bounds:
  base: cover-passes
  change:
    {
      tightnessFactor: 1.99,
      slipFactor: 1.79,
      externalLoadFactor: 0.19,
      friction: 0.16,
      concentrationFactor: 2.79,
      allowableStress: 353 MPa,
      allowableShearStress: 193 MPa,
      allowablePreloadStress: 385 MPa,
    }
  checks:
    {
      "input-in-range[tightnessFactor]": fail,
      "input-in-range[slipFactor]": fail,
      "input-in-range[externalLoadFactor]": fail,
      "input-in-range[friction]": fail,
      "input-in-range[concentrationFactor]": fail,
      "input-in-range[allowableStress]": fail,
      "input-in-range[allowableShearStress]": fail,
      "input-in-range[allowablePreloadStress]": fail,
    }

long-stud-in-steel:
  base: cover-passes
  change: { bolts.length: 315 mm, engagement: { depth: 16 mm, material: { type: cast-steel } } }
  checks: { engagement: pass, standard-length: not-applicable }

fitted-and-sound:
  base: fitted-double-shear
  change: { shear: 28 kN, parts.strap.allowableStress: 235 MPa }
  computed: { shearStress: 52.7377 MPa, "crushingStress[strap]": 215.385 MPa }
  checks: { shear: pass, "crushing[strap]": pass, "crushing-in-range[strap]": pass }

fitted-in-iron-and-alloy:
  base: fitted-double-shear
  change:
    {
      parts.covers.material: { type: cast-iron, tensileStrength: 150 MPa },
      parts.strap: { thickness: 12 mm, material: { type: alloy-steel, yieldStrength: 600 MPa } },
    }
  computed: { "allowableCrushingStress[covers]": 90 MPa, "allowableCrushingStress[strap]": 240 MPa }
  checks: { "crushing[covers]": fail, "crushing[strap]": pass }

fitted-without-parts:
  base: fitted-double-shear
  change: { parts: null, bolts.tightening: none }
  computed: { preload: null }
  checks: { shear: fail, crushing: not-checked }

fitted-without-shear:
  base: fitted-double-shear
  change: { shear: null, axialForce: 4 kN }
  computed: { shearStress: null, "crushingStress[strap]": null }
  checks: { shear: not-applicable, crushing: not-applicable }

on-concrete:
  base: reducer-feet
  change: { joint.type: concrete, externalLoadFactor: 1, tippingX: -1400 N*m, tippingY: 450 N*m }
  computed: { "tension[a2]": 1264.91 N, "tension[c1]": -300 N, designLoad: 16432.8 N }
  checks: { "input-in-range[externalLoadFactor]": pass }

held-down-by-weight:
  base: reducer-feet
  change: { axialForce: -60 kN }
  computed: { boltTension: -8335.96 N, externalLoad: 0 N, designLoad: 0 N }
  checks: { tension: not-applicable, joint-opening: not-applicable }

concrete-without-a-factor:
  base: reducer-feet
  change: { joint.type: concrete }
  invalid: externalLoadFactor is missing

unloaded:
  base: friction-lap
  change: { shear: null }
  invalid: nothing loads the joint

pitch-too-coarse:
  base: friction-lap
  change: { bolts.pitch: 5 mm }
  invalid: the pitch is too coarse

size-without-a-pitch:
  base: hook-shank
  change: { bolts.pitch: null }
  invalid: bolts.pitch is missing

waist-too-thick:
  base: friction-lap
  change: { bolts.waistDiameter: 21 mm }
  invalid: a waist is no thicker than the thread

one-bolt-on-a-circle:
  base: hook-shank
  change: { bolts.circleDiameter: 100 mm }
  invalid: a circle needs two bolts or more

crowded-circle:
  base: cover-passes
  change: { bolts.circleDiameter: 60 mm }
  invalid: the bolts overlap

overlapping-bolts:
  base: reducer-feet
  change: { pattern.a2.y: 19 mm }
  invalid: give two bolts or more, clear of one another

pressed-without-a-pattern:
  base: friction-lap
  change: { axialForce: -1 kN }
  invalid: counts only with a pattern

torque-without-positions:
  base: friction-lap
  change: { torque: 100 N*m }
  invalid: a torque needs the bolts' positions

tipped-without-a-pattern:
  base: friction-lap
  change: { tippingX: 100 N*m }
  invalid: bolts at two different x

tipped-about-its-only-row:
  base: worm-reducer-feet
  change: { pattern.c: null, pattern.d: null }
  invalid: bolts at two different y

untightened-in-shear:
  base: friction-lap
  change: { bolts.tightening: none }
  invalid: loose bolts in clearance holes carry no shear

cover-in-single-shear:
  base: fitted-double-shear
  change: { joint.planes: 1 }
  invalid: only a joint in double shear has covers

pulled-shank-thinner-than-the-root:
  base: fitted-double-shear
  change: { bolts.shankDiameter: 8 mm, shear: 2 kN, axialForce: 4 kN }
  invalid: the shank is thinner than the section on which tension is judged

thin-shank-given-as-a-waist:
  base: fitted-double-shear
  change: { bolts.shankDiameter: 8 mm, bolts.waistDiameter: 8 mm, shear: 2 kN, axialForce: 4 kN }
  computed: { rootArea: 50.2655 mm2, tensileStress: 89.5247 MPa, allowableStress: 69 MPa }
  checks: { tension: fail, shear: pass }
