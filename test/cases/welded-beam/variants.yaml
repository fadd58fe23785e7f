short-panels-under-a-wheel:
  base: crane-girder-passes
  change: { stiffeners.spacing: 0.8 m }
  computed: { webUtilization: 0.42562, criticalShearStress: 269.58 MPa }
  checks: { web-stability: pass }

panel-between-the-tables:
  base: crane-girder-passes
  change: { stiffeners.spacing: 0.93 m, pointLoad.localFactor: 1 }
  computed: { webUtilization: 0.43565 }

long-panels-under-a-wheel:
  base: crane-girder-passes
  change: { stiffeners.spacing: 2.3 m }
  computed: { webUtilization: 0.55468 }
  checks: { stiffener-spacing: fail }

wheel-on-fillet-welds:
  base: crane-girder-passes
  change: { flangeWelds.fullPenetration: null, rail: null }
  computed: { localLength: 87.387 mm, weldMetalStress: 230.05 MPa, fusionStress: 220.05 MPa, webUtilization: 0.63399 }
  checks: { flange-weld-penetration: fail, local-stress: fail }

wheels-far-apart:
  base: crane-girder-passes
  change: { pointLoad.wheelBase: 10 m }
  computed: { bendingMoment: 8.94e+08 N*mm, reaction: 3.4467e+05 N, deflection: 9.1861 mm }

wheels-alone:
  base: crane-girder-passes
  change: { distributedLoad: 0 kN/m, serviceDistributedLoad: null }
  computed: { requiredHeight: 1148.4 mm, asymmetryFactor: 1.6667 }

narrowed-under-wheels:
  base: crane-girder-passes
  change: { endSection: { flangeWidth: 320 mm, length: 3 m }, effectiveLengthY: 12 m }
  computed:
    equivalentStress[quarter]: 139.8 MPa
    localLength: 335.24 mm
    flangeRestraint: 1.3573
    beamFactor: 0.28951
    stabilityStress: 492.69 MPa
    parentFatigueStress: 126.97 MPa
    deflection: 14.832 mm
  checks: { overall-stability: fail, "splice-strength[change]": pass }

nearly-a-tee:
  base: runway-unbraced-passes
  change: { section.bottomFlangeWidth: 120 mm }
  computed: { beamFactor: 0.71163 }

wheel-over-a-box-web:
  base: box-bridge-passes
  change: { rail: { inertia: 300 cm4 } }
  computed:
    localLength: 258.45 mm
    localStress: 72.549 MPa
    equivalentStress[midspan]: 127.86 MPa
    weldMetalStress: 67.259 MPa
    webUtilization: 1.5958
  checks: { rail-bending: not-applicable, local-stress: pass, web-stability: fail }

box-in-torsion:
  base: box-bridge-passes
  change: { torque: 300 kN*m, splices: { shop: { position: 6 m } }, welding: null, rail: { position: between-webs } }
  computed:
    shearStress: 75.541 MPa
    shearFlow: 416.62 N/mm
    equivalentStress[midspan]: 166.34 MPa
    spliceStress[shop]: 111.27 MPa
    buttTensionLimit: 172.66 MPa
  checks: { rail-bending: not-checked, equivalent-stress: pass }

box-of-mild-steel:
  base: box-bridge-passes
  change: { material.grade: Ст3, distributedLoad: 1 kN/m, pointLoad.force: 20 kN }
  computed: { boxFlangeRatioLimit: 60.0 }

unbraced:
  base: floor-girder-passes
  change: { effectiveLengthY: null }
  computed: { beamFactor: 0.132, stabilityStress: 1616.6 MPa }
  checks: { overall-stability: fail }

stocky-and-unbraced:
  base: floor-girder-passes
  change:
    section.flangeWidth: 180 mm
    section.flangeThickness: 30 mm
    section.webHeight: 240 mm
    endSection: null
    effectiveLengthY: null
    distributedLoad: 12 kN/m
    serviceDistributedLoad: null
    stiffeners: null
    span: 10 m
  computed: { beamFactor: 0.92928, stiffenerSpacingLimit: 600 mm }
  checks: { stiffeners-required: not-applicable, web-stability: not-applicable }

stocky-and-braced:
  base: floor-girder-passes
  change:
    section.flangeWidth: 180 mm
    section.flangeThickness: 30 mm
    section.webHeight: 240 mm
    endSection: null
    effectiveLengthY: 6 m
    distributedLoad: 12 kN/m
    serviceDistributedLoad: null
    stiffeners: null
    material.grade: С375
  computed: { beamFactor: 0.96828 }

torsion-parameter-too-large:
  base: floor-girder-passes
  change:
    section.flangeWidth: 180 mm
    section.flangeThickness: 30 mm
    section.webHeight: 240 mm
    endSection: null
    effectiveLengthY: null
    distributedLoad: 12 kN/m
    serviceDistributedLoad: null
    stiffeners: null
  checks: { overall-stability: out-of-range }

one-sided-welds:
  base: floor-girder-passes
  change: { flangeWelds.sides: 1 }
  computed: { exemptWebSlenderness: 3.2, weldMetalStress: 55.958 MPa }
  checks: { flange-weld-sides: not-applicable }

fatigue-without-a-wheel:
  base: floor-girder-passes
  change: { fatigue: { group: 2, ratio: 0.5 } }
  computed: { parentFatigueStress: 180.56 MPa, parentFatigueLimit: 220 MPa }
  checks: { fatigue-parent: pass, flange-weld-sides: pass }

shop-splice-in-the-end-panel:
  base: floor-girder-passes
  change: { splices: { shop: { position: 1.5 m } }, welding.inspection: physical }
  computed: { "spliceStress[shop]": 143.7 MPa, buttTensionLimit: 240 MPa }
  checks: { "splice-position[shop]": fail }

rib-sets-the-steel:
  base: floor-girder-passes
  change: { supportRib.thickness: 25 mm, serviceFactor: 0.9 }
  computed: { normalStressLimit: 207 MPa, ribBearingLimit: 324 MPa, ribLegStressLimit: 145.8 MPa }
  checks: { bending: fail }

rib-by-allowable-stresses:
  base: floor-girder-passes
  change: { method: allowable-stress, serviceDistributedLoad: null }
  computed:
    ribBearingLimit: 153.12 MPa
    ribStabilityStress: 162.68 MPa
    ribLegStressLimit: 89.578 MPa
    webUtilization: 0.88608
  checks: { rib-bearing: fail }

rib-too-slender:
  base: floor-girder-passes
  change: { supportRib.width: 20 mm }
  checks: { rib-stability: out-of-range }

no-leg-fits-the-rib:
  base: floor-girder-passes
  change: { supportRib.thickness: 3 mm }
  checks: { rib-size: out-of-range }

axis-in-the-flange:
  base: runway-unbraced-passes
  origin: the top flange's moment about its underside, 600·40²/2, exceeds that of the rest, 8·60·30 + 100·10·65
  change:
    section.flangeWidth: 600 mm
    section.flangeThickness: 40 mm
    section.webHeight: 60 mm
    section.bottomFlangeWidth: 100 mm
  checks: { bending: out-of-range, box-proportions: out-of-range, flange-share: out-of-range }

no-tensile-strength:
  base: floor-girder-passes
  change: { material.yieldStrength: 265 MPa }
  checks: { bending: pass, flange-weld-fusion: not-checked, rib-bearing: not-checked, rib-weld: not-checked }

plate-beyond-the-grade:
  base: slender-web-fails
  change: { material.grade: С245 }
  checks: { bending: out-of-range, web-stability: out-of-range, deflection: pass, stiffeners-required: pass }

no-load:
  base: floor-girder-passes
  change: { distributedLoad: 0 kN/m, serviceDistributedLoad: null }
  invalid: carries no load

service-load-above-the-design-load:
  base: crane-girder-passes
  change: { pointLoad.serviceForce: 300 kN }
  invalid: cannot exceed the design load

bottom-flange-the-wider:
  base: crane-girder-passes
  change: { section.bottomFlangeWidth: 420 mm }
  invalid: no wider than the top flange

webs-off-the-flange:
  base: box-bridge-passes
  change: { section.webSpacing: 448 mm }
  invalid: both on the bottom flange

ends-that-meet:
  base: floor-girder-passes
  change: { endSection.length: 6 m }
  invalid: would meet

rail-beside-the-only-web:
  base: crane-girder-passes
  change: { rail: { position: between-webs } }
  invalid: has one web

rail-half-described:
  base: box-bridge-passes
  change: { rail.stressLimit: null }
  invalid: rail.stressLimit is missing

rail-without-a-wheel:
  base: slender-web-fails
  change: { rail: { inertia: 300 cm4 } }
  invalid: rail has no use

torque-on-an-i-section:
  base: floor-girder-passes
  change: { torque: 5 kN*m }
  invalid: torque has no use

splice-past-midspan:
  base: floor-girder-passes
  change: { splices.erection.position: 8 m }
  invalid: from the nearer support

splice-named-change:
  base: floor-girder-passes
  change: { splices: { change: { position: 3 m } } }
  invalid: rename this one

cycle-unknown:
  base: floor-girder-passes
  change: { fatigue: { group: 4 } }
  invalid: fatigue.ratio is missing

ribs-bearing-beside-the-flange:
  base: floor-girder-passes
  change: { supportRib.type: pair, supportRib.width: 360 mm, supportRib.bearingWidth: 320 mm }
  invalid: which is 200 mm wide at the support

end-plate-wider-than-the-flange:
  base: floor-girder-passes
  origin: an end plate bears on the support itself; σ = 780·10³/(220·16)
  change: { supportRib.width: 220 mm, supportRib.bearingWidth: 220 mm }
  computed: { ribBearingStress: 221.591 MPa }

moment-peaks-in-the-narrowed-end:
  base: crane-girder-passes
  origin: M(x) peaks at x = 4.5 m with 1417.5 kN·m, against 1280.3 at the change; there Wb = 5577.17 cm3
  change:
    distributedLoad: 0 kN/m
    serviceDistributedLoad: null
    lateralMoment: null
    pointLoad.force: 420 kN
    pointLoad.wheelBase: 6 m
    endSection: { flangeWidth: 200 mm, length: 5.9 m }
  computed: { changeMoment: 1280.3 kN*m, bendingStress: 254.161 MPa }
  checks: { bending: fail }
