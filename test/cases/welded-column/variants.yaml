fixed-at-both-ends:
  base: i-section-complete
  origin: one effective length is given, and the other follows from the ends
  change: { ends: fixed-fixed, effectiveLengthY: 2 m }
  computed: { effectiveLengthX: 3750 mm, effectiveLengthY: 2000 mm, webRatioLimit: 41.1117, flangeRatioLimit: 12.9778 }

guided-head:
  base: i-section-complete
  change: { ends: fixed-guided, role: secondary, serviceFactor: 0.9 }
  computed:
    effectiveLengthY: 7500 mm
    normalStressLimit: 216 MPa
    slendernessLimit: 150
    legStressLimit[cap]: 113.4 MPa
  checks: { stability: fail }

free-head:
  base: i-section-complete
  change: { ends: fixed-free }
  computed: { bucklingFactor: 0.213114, webRatioLimit: 67.3839, flangeRatioLimit: 22.266 }
  checks: { stability: fail, slenderness: fail }

beyond-the-buckling-curve:
  base: i-section-complete
  change: { effectiveLengthY: 40 m }
  computed: { bucklingFactor: null, slendernessLimit: 120 }
  checks: { stability: out-of-range, slenderness: fail }

tiny-moment-on-a-stub:
  base: i-section-complete
  origin: the first row and column of table 74, capped by φ
  change: { bendingMoment: 5 kN*m, length: 2 m }
  computed:
    relativeEccentricity: 0.0182773
    shapeFactor: 1.85345
    eccentricFactor: 0.967
    outOfPlaneFactor: 0.987368
    webRatioLimit: 39.3917
    flangeRatioLimit: 12.8908
    legStress[traverse]: 116.793 MPa
  checks: { stability-in-plane: pass, stability-out-of-plane: pass }

moderate-moment:
  base: i-section-complete
  change: { force: 1200 kN, bendingMoment: 100 kN*m }
  computed:
    relativeEccentricity: 0.609243
    shapeFactor: 1.71384
    eccentricFactor: 0.62471
    outOfPlaneFactor: 0.701031
    webRatioLimit: 76.0763
    basePressure: 8.55967 MPa
    legStress[traverse]: 131.313 MPa
  checks: { stability-in-plane: pass, stability-out-of-plane: pass, base-bearing: pass }

factor-of-the-designer:
  base: i-section-complete
  change: { bendingMoment: 100 kN*m, eccentricFactor: 0.5 }
  computed: { eccentricFactor: 0.5, inPlaneStress: 331.126 MPa }
  checks: { stability-in-plane: fail }

light-flanges:
  base: i-section-complete
  origin: a flange of under a quarter of the web
  change:
    force: 600 kN
    bendingMoment: 150 kN*m
    section.webHeight: 800 mm
    section.webThickness: 12 mm
    section.flangeWidth: 160 mm
  computed:
    relativeEccentricity: 1.16194
    shapeFactor: 1.36886
    eccentricFactor: 0.592982
    outOfPlaneFactor: 0.869484
    webRatioLimit: 111.33
    outOfPlaneFactorLimit: 0.869484
  checks: { stability-in-plane: pass, stability-out-of-plane: fail }

flanges-between-the-first-rows:
  base: i-section-complete
  change:
    force: 600 kN
    bendingMoment: 300 kN*m
    shear: 200 kN
    section.webHeight: 900 mm
    section.flangeWidth: 200 mm
    stiffeners.spacing: 2.8 m
  computed:
    relativeEccentricity: 1.79362
    shapeFactor: 1.45231
    eccentricFactor: 0.458091
    outOfPlaneFactor: 0.581604
    webRatioLimit: 111.33
    outOfPlaneFactorLimit: 0.682679
  checks: { web-stability: fail, stiffener-spacing: fail }

slender-in-the-plane:
  base: i-section-complete
  change: { force: 300 kN, bendingMoment: 30 kN*m, effectiveLengthX: 25 m }
  computed:
    relativeEccentricity: 0.731092
    shapeFactor: 1.3
    eccentricFactor: 0.225498
    outOfPlaneFactor: 0.661479
    webRatioLimit: 84.5191
    flangeRatioLimit: 22.266
  checks: { stability-in-plane: pass, stability-out-of-plane: pass }

beyond-table-74:
  base: i-section-complete
  change: { force: 100 kN, bendingMoment: 30 kN*m, effectiveLengthX: 38 m }
  computed:
    relativeEccentricity: 2.19328
    shapeFactor: 1.3
    eccentricFactor: null
    outOfPlaneFactor: 0.375072
    webRatioLimit: 90.8217
    slendernessLimit: 150
  checks: { stability-in-plane: out-of-range, stability-out-of-plane: pass }

bending-prevails:
  base: i-section-complete
  origin: m over 10, and a base that lifts
  change: { force: 150 kN, bendingMoment: 250 kN*m, effectiveLengthY: 14 m }
  computed:
    relativeEccentricity: 12.1849
    shapeFactor: 1.37677
    eccentricFactor: 0.0859783
    outOfPlaneFactor: 0.176752
    webRatioLimit: 111.33
    beamFactor: 0.634509
    panelMoment[end]: null
    legStress[traverse]: null
  checks:
    stability-in-plane: pass
    stability-out-of-plane: fail
    base-bearing: out-of-range
    base-plate-bending[end]: out-of-range
    traverse-weld: out-of-range

acts-as-a-beam:
  base: i-section-complete
  change: { force: 100 kN, bendingMoment: 450 kN*m }
  computed:
    relativeEccentricity: 32.8991
    shapeFactor: 1.37677
    eccentricFactor: null
    outOfPlaneFactor: 0.036441
    webRatioLimit: 111.33
    beamFactor: 1
    stress: 280.622 MPa
  checks: { stability-in-plane: not-applicable, stability-out-of-plane: fail, strength: fail }

long-unbraced-flange:
  base: i-section-complete
  origin: the torsion parameter is over 40
  change: { force: 50 kN, bendingMoment: 50 kN*m, effectiveLengthY: 20 m }
  computed: { beamFactor: 0.429586, outOfPlaneFactor: 0.331492 }
  checks: { stability-out-of-plane: pass }

beyond-the-torsion-parameter:
  base: i-section-complete
  change: { force: 50 kN, bendingMoment: 70 kN*m, section.flangeThickness: 40 mm, effectiveLengthY: 25 m }
  computed: { beamFactor: null, webRatioLimit: 43.4397 }
  checks: { stability-out-of-plane: out-of-range }

panels-of-every-shape:
  base: i-section-complete
  change:
    base.panels:
      {
        square: { support: three-sides, span: 200 mm, depth: 220 mm },
        deep: { support: three-sides, span: 100 mm, depth: 210 mm },
        half: { support: three-sides, span: 340 mm, depth: 170 mm },
        long: { support: four-sides, span: 100 mm, depth: 320 mm },
      }
  computed:
    panelMoment[square]: 34370.4 N
    panelMoment[deep]: 9851.85 N
    panelMoment[half]: 51377.8 N
    panelMoment[long]: 9259.26 N
  checks: { "base-plate-bending[square]": pass, "base-plate-bending[half]": fail }

resistance-given-for-the-shaft:
  base: i-section-complete
  origin: it does not raise that of a plate in the same row
  change: { material.designResistance: 245 MPa, base.thickness: 15 mm, cap.ribHeight: 355 mm }
  computed: { designResistance: 245 MPa, "requiredPlateThickness[end]": 29.2119 mm, capWebStress: 140.845 MPa }
  checks: { cap-web-shear: fail, base-plate-thickness: fail }

undersized-details:
  base: i-section-complete
  change:
    base.length: 400 mm
    base.traverse.thickness: 8 mm
    base.traverse.weld.count: 2
    cap.ribThickness: 12 mm
    cap.webThickness: null
    cap.endWeld.leg: 8 mm
    seats.side-beam.weld.length: 45 mm
  computed: { capWebStress: 238.095 MPa, "legStress[cap-end]": 416.667 MPa, "legStress[traverse]": 227.273 MPa }
  checks:
    base-bearing: fail
    traverse-weld: fail
    traverse-thickness: fail
    cap-bearing: fail
    cap-shear: fail
    cap-end-weld: fail
    weld-size[side-beam]: fail

short-cap-ribs:
  base: custom-tube
  change: { cap.ribHeight: 120 mm }
  computed: { "legStress[cap]": 170.455 MPa }
  checks: { cap-weld: fail }

factor-for-two-branches:
  base: laced-eccentric
  origin: the given factor is capped at 1/(1 + m)
  change: { eccentricFactor: 0.7, section.webSpacing: 1040 mm }
  computed:
    relativeEccentricity: 0.655928
    eccentricFactor: 0.603891
    inPlaneStress: 161.554 MPa
    slendernessLimit: 139.612
  checks: { stability-in-plane: pass }

two-branches-as-a-beam:
  base: laced-eccentric
  change: { force: 30 kN }
  computed: { relativeEccentricity: 26.8582, inPlaneStress: null }
  checks: { stability-in-plane: not-applicable }

zigzag-lacing:
  base: laced-eccentric
  change: { bendingMoment: null, shear: null, lacing.panelLength: null, lacing.angle: 60 deg, lacing.serviceFactor: 1 }
  computed: { branchSlenderness: 35.7388, branchSlendernessLimit: 40.901, lacingStress: 53.3099 MPa }
  checks: { branch-slenderness: pass, lacing-stability: pass, lacing-slenderness: pass }

details-of-two-branches:
  base: laced-eccentric
  change:
    bendingMoment: 200 kN*m
    base.traverse: { height: 400 mm, thickness: 12 mm, weld: { leg: 10 mm } }
    cap: { ribThickness: 20 mm, ribHeight: 400 mm, bearingWidth: 300 mm, webThickness: 10 mm, weld: { leg: 8 mm } }
  computed: { "legStress[traverse]": 131.868 MPa, capWebStress: 75 MPa }
  checks: { traverse-weld: fail, cap-web-shear: pass }

battens-under-a-moment:
  base: battened-sound
  change: { bendingMoment: 20 kN*m, shear: 80 kN }
  computed: { branchForce: null, designShear: 80000 N, battenStress: 285.124 MPa }
  checks: { branch-stability: out-of-range, batten-strength: fail, batten-weld: fail, batten-shear: fail }

moment-on-four-branches:
  base: four-branch-mast
  change: { bendingMoment: 10 kN*m }
  invalid: a moment is covered only

moment-on-a-custom-section:
  base: custom-tube
  change: { bendingMoment: 10 kN*m }
  invalid: a moment is covered only

untied-branches:
  base: battened-sound
  change: { battens: null }
  invalid: nothing ties the two branches

four-untied-branches:
  base: four-branch-mast
  change: { lacing: null }
  invalid: lacing is missing

battens-and-lacing:
  base: battened-sound
  change: { lacing: { angle: 45 deg, area: 4 cm2, minRadius: 9 mm } }
  invalid: not both

overlapping-battens:
  base: battened-sound
  change: { battens.pitch: 220 mm }
  invalid: the battens overlap

web-wider-than-the-flanges:
  base: i-section-complete
  change: { section.flangeWidth: 12 mm, section.webThickness: 12 mm }
  invalid: make the flanges wider

seat-named-cap:
  base: i-section-complete
  change: { seats.cap: { reaction: 10 kN, weld: { leg: 6 mm, length: 100 mm } } }
  invalid: give the seat another name

factor-without-a-moment:
  base: i-section-complete
  change: { eccentricFactor: 0.5 }
  invalid: eccentricFactor has no use

key-of-another-section:
  base: i-section-complete
  change: { section.branchArea: 10 cm2 }
  invalid: section.branchArea has no use

span-of-a-cantilever:
  base: i-section-complete
  change: { base.panels.overhang.span: 100 mm }
  invalid: span has no use

no-ends:
  base: i-section-complete
  change: { ends: null, effectiveLengthX: 5 m }
  invalid: ends is missing
