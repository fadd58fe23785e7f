important-tank:
  base: vertical-passes
  change: { importanceFactor: 1.2, loads.windFactor: 0.8, material.modulus: 200000 MPa }
  computed:
    "buttTensionLimit[c1]": 140 MPa
    "buttTensionLimit[c2]": 160 MPa
    junctionStressLimit: 200 MPa
    designExternalPressure: 0.00068304 MPa
    criticalHoopStress: 1.61694 MPa
    "stabilityRatio[c3]": 1.3354
  checks: { "course-strength[c1]": pass, "course-stability[c3]": fail }

one-service-factor:
  base: vertical-fails
  change: { serviceFactor: 0.75 }
  computed: { "buttTensionLimit[c1]": 133.875 MPa, "buttTensionLimit[c2]": 133.875 MPa }
  checks: { "course-equivalent-stress[c1]": fail }

courses-in-any-order:
  base: vertical-fails
  change: { courses.c1.elevation: 9000 mm, courses.c4.elevation: 0 mm, courses.c3.elevation: 5000 mm }
  computed:
    "buttTensionLimit[c1]": 142.8 MPa
    "buttTensionLimit[c4]": 124.95 MPa
    "axialCompression[c1]": 2.40744 MPa
    "axialCompression[c2]": 2.49179 MPa
    "axialCompression[c4]": 7.57682 MPa
    reducedHeight: 4389.84 mm
    junctionStress: 837.179 MPa
  checks: { junction-stress: fail }

factor-beyond-the-table:
  base: vertical-fails
  origin: only the top course reads the given factor
  change: { loads.axialFactor: 0.05 }
  computed:
    "criticalAxialStress[c3]": 6.41853 MPa
    "criticalAxialStress[c4]": 2.81895 MPa
    "stabilityRatio[c4]": 4.04065
  checks: { "course-stability[c4]": fail }

stout-courses:
  base: small-incomplete
  origin: r/e is 250, 300 and 333
  change:
    innerDiameter: 3 m
    courses.c1.thickness: 7 mm
    courses.c2.thickness: 6 mm
    courses.c3.thickness: 5.5 mm
    loads: { roofMass: 1 t, snow: 2 kPa, wind: 0.6 kPa }
  computed:
    "criticalAxialStress[c1]": null
    "criticalAxialStress[c2]": 109.867 MPa
    "criticalAxialStress[c3]": 94.76 MPa
    "stabilityRatio[c2]": 0.0361536
  checks: { "course-stability[c1]": out-of-range, "course-stability[c2]": pass }

middling-courses:
  base: small-incomplete
  origin: r/e is 450, 675 and 900
  change:
    innerDiameter: 5.4 m
    courses.c1.thickness: 7 mm
    courses.c2.thickness: 5 mm
    loads: { roofMass: 2 t, snow: 2 kPa, wind: 0.6 kPa }
  computed:
    "criticalAxialStress[c1]": 60.6556 MPa
    "criticalAxialStress[c2]": 31.2815 MPa
    "criticalAxialStress[c3]": 19.4556 MPa
  checks: { "course-stability[c3]": pass }

tall-column:
  base: small-incomplete
  change: { innerDiameter: 2 m, height: 14 m, loads: { roofMass: 0.5 t, snow: 1 kPa, wind: 0.3 kPa } }
  computed: { reducedHeight: 12471.7 mm, criticalHoopStress: null }
  checks: { "course-stability[c3]": out-of-range, "course-equivalent-stress[c3]": pass }

course-of-its-own-steel:
  base: override-one-row
  change:
    courses.c1.material: { yieldStrength: 390 MPa, materialFactor: 1.05 }
    courses.c2.material: { grade: С245 }
  computed:
    "designResistance[c1]": 371.429 MPa
    "designResistance[c2]": 240 MPa
    "designResistance[c3]": 340 MPa
    junctionStressLimit: 371.429 MPa
  checks: { "course-strength[c1]": pass, "course-strength[c2]": fail }

base-thickness-of-the-same-steel:
  base: override-one-row
  origin: the lowest course alone takes the tank's steel, so the given resistance covers it
  change:
    courses.c2.material: { grade: С345 }
    courses.c3.material: { grade: С255, designResistance: 243 MPa }
    material.designResistance: 320 MPa
  computed: { "designResistance[c1]": 320 MPa, "designResistance[c2]": 335 MPa, "designResistance[c3]": 243 MPa }

every-course-its-own-steel:
  base: override-one-row
  change:
    courses.c1.material: { grade: С345 }
    courses.c2.material: { grade: С345 }
    courses.c3.material: { grade: С245 }
  computed: { "designResistance[c1]": 315 MPa, "designResistance[c2]": 335 MPa, "designResistance[c3]": 240 MPa }

light-product-fails-the-test:
  base: small-incomplete
  change:
    innerDiameter: 25 m
    corrosionAllowance: 0 mm
    liquid.density: 600 kg/m3
    courses.c1.thickness: 4.5 mm
    testHeight: 7.45 m
  computed: { "testStress[c1]": 202.943 MPa, "hoopStress[c1]": 100.682 MPa, requiredBottomThickness: 5 mm }
  checks: { "course-strength[c1]": pass, "course-test[c1]": fail, bottom-thickness: pass }

bottom-on-its-bounds:
  base: raised-pressure
  change: { pressure: 5 kPa, innerDiameter: 18 m, bottom.thickness: 4 mm }
  computed: { requiredBottomThickness: 4 mm }
  checks: { bottom-thickness: pass }

small-leg-on-a-thick-wall:
  base: raised-pressure
  change: { courses.c1.thickness: 18 mm, bottom.weld.leg: 5 mm }
  checks: { junction-weld: fail, junction-stress: pass }

sphere-without-vacuum:
  base: sphere-passes
  change: { externalPressure: null, welding: null, serviceFactor: 0.65, importanceFactor: 1.1 }
  computed: { buttTensionLimit: 142.394 MPa, thinPlateStress: null, vacuumStress: null, criticalStress: null }
  checks: { sphere-strength: pass, sphere-stability: not-applicable }

sphere-under-half-full:
  base: sphere-fails
  change: { liquid.height: 6 m, minThickness: 13 mm }
  computed: { membraneStress: 97.6868 MPa, thinPlateStress: 140 MPa }
  checks: { sphere-strength: pass }

sphere-too-thin-for-the-formula:
  base: sphere-fails
  change: { minThickness: 11 mm }
  computed: { vacuumStress: 48 MPa, criticalStress: null }
  checks: { sphere-stability: out-of-range }

stout-sphere:
  base: sphere-passes
  origin: the design resistance caps the critical stress
  change: { innerDiameter: 1.5 m, liquid.height: 1 m }
  computed: { criticalStress: 315 MPa }
  checks: { sphere-stability: pass }

sphere-with-a-given-resistance:
  base: sphere-fails
  origin: it covers the thin plates, not the bottom
  change: { material: { grade: С345, designResistance: 340 MPa }, minThickness: 10 mm }
  computed: { designResistance: 315 MPa }

course-beyond-its-steel:
  base: small-incomplete
  change: { courses.c1.thickness: 22 mm }
  checks: { "course-strength[c1]": out-of-range, junction-stress: out-of-range, "course-strength[c2]": pass }

overfilled:
  base: small-incomplete
  change: { liquid.height: 7.5 m }
  invalid: the level is above the wall

overfilled-in-the-test:
  base: small-incomplete
  change: { testHeight: 7.5 m }
  invalid: the level is above the wall

no-lowest-course:
  base: small-incomplete
  change: { courses.c1: null }
  invalid: the lowest course starts at the bottom

two-courses-at-one-level:
  base: small-incomplete
  change: { courses.c3.elevation: 2.98 m }
  invalid: another course starts at this elevation

two-lowest-courses:
  base: small-incomplete
  change: { courses.c2.elevation: 0 m }
  invalid: another course starts at this elevation

course-above-the-wall:
  base: small-incomplete
  change: { courses.c3.elevation: 7.45 m }
  invalid: the course lies above the wall

corroded-through:
  base: small-incomplete
  change: { corrosionAllowance: 4 mm }
  invalid: leave nothing of this plate

unknown-steel-of-a-course:
  base: small-incomplete
  change: { courses.c1.material: { grade: С999 } }
  invalid: the tables do not list this grade

course-stronger-than-its-steel:
  base: small-incomplete
  change: { courses.c1.material: { grade: С245, designResistance: 250 MPa } }
  invalid: no more than the course's yield strength

course-with-its-own-modulus:
  base: vertical-passes
  origin: the wall takes the tank's 206 GPa, so c·E·e/r = 0.076·206000·9.5/11400
  change: { courses.c1.material: { grade: С245, modulus: 200 GPa } }
  computed: { "criticalAxialStress[c1]": 13.0467 MPa, criticalHoopStress: 1.66545 MPa }

overfilled-sphere:
  base: sphere-passes
  change: { liquid.height: 11 m }
  invalid: the level is above the sphere

lax-sphere:
  base: sphere-passes
  change: { serviceFactor: 0.8 }
  invalid: a sphere takes no more than 0.7

sphere-thicker-above:
  base: sphere-passes
  change: { minThickness: 18 mm }
  invalid: exceeds the thickness at the bottom

sphere-with-loads:
  base: sphere-passes
  change: { loads: { roofMass: 1 t, snow: 1 kPa, wind: 0.3 kPa } }
  invalid: loads has no use

no-steel:
  base: small-incomplete
  change: { material: null }
  invalid: material.grade is missing

course-with-half-a-steel:
  base: small-incomplete
  change: { courses.c1.material: { designResistance: 230 MPa } }
  invalid: courses.c1.material.grade is missing
