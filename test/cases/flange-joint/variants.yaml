steep-hub:
  base: weld-neck-passes
  origin: the Waters factors at β = 2 and x = 0.5, with l₀ = √(800·12.5) = 100 mm
  change: { flange.hubThickness: 12.5 mm, flange.hubBaseThickness: 25 mm, flange.hubLength: 50 mm }
  computed: { betaF: 0.825662, betaV: 0.227267, hubStressFactor: 1.22607, equivalentHubThickness: 17.5 mm }

long-hub:
  base: weld-neck-passes
  origin: the Waters factors at β = 3 and x = 1; D < 20·S₁ and f = 1, so D* = D + S₁
  change:
    {
      flange.innerDiameter: 625 mm,
      flange.hubThickness: 16 mm,
      flange.hubBaseThickness: 48 mm,
      flange.hubLength: 100 mm,
    }
  computed: { betaF: 0.68954, betaV: 0.081557, hubStressFactor: 1, reducedDiameter: 673 mm }

hub-too-steep:
  base: weld-neck-passes
  origin: (28 − 12)/39 = 0.41
  change: { flange.hubLength: 39 mm }
  computed: { boltArea: null }
  checks: { method-limits: out-of-range, "bolt-assembly[test]": out-of-range, "ring-assembly[test]": not-applicable }

hotter-than-the-tables:
  base: weld-neck-passes
  change: { temperature: 405 degC }
  computed: { flangeTemperature: 405 degC, flangeAllowable20: null, boltAllowable: null }
  checks: { method-limits: out-of-range, "bolt-assembly[design]": out-of-range, type-temperature: fail }

hot-with-own-properties:
  base: weld-neck-passes
  origin: the bolts are at 0.97·405 = 392.85 °C, so [σ]б = 175 − 15·17.85/25 and αб = (13.3 + 1.5·192.85/200)·10⁻⁶
  change:
    temperature: 405 degC
    flange.material: { grade: 09Г2С, allowableStress: 100 MPa, modulus: 154 GPa, expansion: 13.6e-6 1/K }
  computed:
    { flangeAllowable: 100 MPa, flangeAllowable20: 183 MPa, boltAllowable: 164.29 MPa, boltExpansion: 14.7464e-6 1/K }
  checks: { method-limits: pass }

cold-vacuum:
  base: flat-low-pressure
  origin: Qд = −0.785·1036²·0.1; below 20 °C the properties are those at 20 °C
  change: { pressure: -0.1 MPa, temperature: -40 degC, gasket.service: air }
  computed:
    {
      boltTemperature: -40 degC,
      flangeAllowable: 140 MPa,
      "pressureLoad[design]": -84253.7 N,
      "sealingLoad[design]": 0 N,
    }
  checks: { gasket-temperature: fail }

penetrating-medium:
  base: flat-low-pressure
  origin: 0.5·π·1036·14·35
  change: { penetratingMedium: true }
  computed: { seatingLoad: 797399 N }

metal-gasket:
  base: flat-low-pressure
  origin: 0.5·π·1036·14·60
  change: { gasket.material: other-metal, gasket.factor: 4, gasket.seatingStress: 60 MPa }
  computed: { gasketCompliance: 0 mm/N, seatingLoad: 1366970 N, requiredGasketWidth: 10 mm }
  checks: { "gasket-crushing[design]": not-applicable, gasket-pressure: not-applicable }

waisted-studs:
  base: flat-low-pressure
  origin: Aб = 40·200, Lб = 120 + 0.56·20, and the limit is 1.2·1.3·130
  change:
    {
      bolts.rootArea: 200 mm2,
      bolts.gripLength: 120 mm,
      bolts.type: stud,
      bolts.tightening: elongation,
      bolts.nut: reduced,
    }
  computed:
    { boltArea: 8000 mm2, boltLength: 131.2 mm, "boltLimitAssembly[design]": 202.8 MPa, requiredOuterDiameter: 1126 mm }

heat-resistant-rubber:
  base: flat-low-pressure
  change: { gasket.material: rubber-soft, gasket.service: heat, facing: flat }
  checks: { gasket-temperature: pass, gasket-pressure: out-of-range }

rubber-in-steam:
  base: flat-low-pressure
  change: { gasket.material: rubber-soft, gasket.service: steam-gas }
  invalid: that is a service of paronite

paronite-in-acid:
  base: flat-low-pressure
  change: { gasket.service: acid-alkali }
  invalid: that is a service of rubber

corroded-through:
  base: flat-low-pressure
  change: { corrosionAllowance: 10 mm }
  invalid: corrosion would eat through the hub

plate-within-the-hub:
  base: flat-low-pressure
  change: { flange.hubThickness: 70 mm }
  invalid: the plate must reach beyond the hub

bolts-off-the-flange:
  base: flat-low-pressure
  change: { bolts.circleDiameter: 1140 mm }
  invalid: the bolts miss the flange

gasket-over-the-bolts:
  base: flat-low-pressure
  change: { gasket.outerDiameter: 1100 mm }
  invalid: the gasket must lie inside the bolt circle

gasket-in-the-bore:
  base: flat-low-pressure
  change: { gasket.width: 26 mm }
  invalid: the gasket reaches into the bore

reversed-taper:
  base: weld-neck-passes
  change: { flange.hubBaseThickness: 12 mm }
  invalid: a tapered hub is thicker at the plate

loose-without-a-ring:
  base: loose-passes
  change: { ring: null }
  invalid: ring is missing

ring-slips-off:
  base: loose-passes
  change: { ring.innerDiameter: 570 mm }
  invalid: the ring must bear on the collar

chamfer-too-large:
  base: loose-passes
  change: { ring.chamfer: 21 mm }
  invalid: the chamfer leaves nothing to bear

bolts-off-the-ring:
  base: loose-passes
  change: { ring.outerDiameter: 600 mm }
  invalid: the bolts miss the ring

gasket-off-the-collar:
  base: loose-passes
  change: { gasket.outerDiameter: 570 mm }
  invalid: the gasket overhangs the flange

stainless-test-without-yield:
  base: loose-passes
  change: { test.pressure: 0.7 MPa }
  invalid: flange.material.yieldStrength is missing

steel-20-too-thick:
  base: loose-passes
  change: { ring.thickness: 170 mm }
  invalid: ring.material.allowableStress20 is missing

bolt-steel-without-a-modulus:
  base: flat-low-pressure
  change: { bolts.material.grade: 14Х17Н2 }
  invalid: bolts.material.modulus20 is missing

no-material:
  base: flat-low-pressure
  change: { flange.material: null }
  invalid: flange.material.allowableStress20 is missing

crowded-bolts:
  base: flat-low-pressure
  change: { bolts.count: 172 }
  invalid: the bolts overlap

area-of-all-bolts:
  base: flat-low-pressure
  change: { bolts.rootArea: 315 mm2 }
  invalid: give the area of one bolt

loose-pneumatic-test:
  base: loose-passes
  change: { test: { pressure: 0.7 MPa, method: pneumatic }, flange.material.yieldStrength: 240 MPa }
  computed:
    {
      flangeTestAllowable: 200 MPa,
      ringTestAllowable: 183.333 MPa,
      "ringStressOperating[test]": 102.795 MPa,
      "ringRotation[test]": 0.00680858 rad,
    }
  checks: { "ring-operating[test]": pass, "ring-rotation[test]": pass }

m36-bolts:
  base: flat-low-pressure
  change: { bolts.size: M36 }
  computed: { requiredOuterDiameter: 1160 mm, maxGasketDiameter: 1042 mm, boltCompliance: 1.66914e-08 mm/N }
  checks: { outer-diameter: fail, gasket-diameter: fail }

thin-plate-of-steel-3:
  base: flat-low-pressure
  change: { flange.thickness: 20 mm, flange.material: { grade: ВСт3 } }
  computed: { flangeAllowable20: 154 MPa, flangeAllowable: 149.25 MPa, flangeModulus: 191400 MPa }
  checks: { "plate-assembly[design]": pass }
