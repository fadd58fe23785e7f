zero-spiral:
  base: example-3-circular
  origin: each dedendum angle is half of 29673′/√(18² + 90²)
  change: { spiralAngle: 0 deg, spiralSense: null, shift: 0 }
  computed: { "dedendumAngle[pinion]": 2.69415 deg, helixFactor: 1 }
  checks: { cutter-diameter: not-applicable, overlap-ratio: not-applicable }

tiny-cutter:
  base: all-pass
  change: { cutterDiameter: 100 mm }
  computed: { "dedendumAngle[pinion]": null }
  checks: { cutter-diameter: fail, contact-fatigue: pass }

above-10-metres-a-second:
  base: all-pass
  change: { speed: 2900 rpm }
  checks: { contact-fatigue: out-of-range, "bending-fatigue[pinion]": out-of-range }

face-past-mid-cone:
  base: example-chord
  change: { faceWidth: 45 mm }
  invalid: narrower than half the outer cone distance

module-too-large:
  base: all-pass
  change: { meanNormalModule: 28 mm }
  invalid: keep that between 1 and 30 mm

spiral-without-a-sense:
  base: all-pass
  change: { spiralSense: null }
  invalid: spiralSense is missing

bore-through-the-teeth:
  base: all-pass
  change: { wheel.body.bore: 300 mm }
  invalid: make the bore smaller

form-1-against-the-spiral:
  base: all-pass
  change: { toothForm: form-1, cutterDiameter: null, spiralSense: opposite }
  computed:
    dedendumAngle[pinion]: 1.4017 deg
    dedendumAngle[wheel]: 2.32542 deg
    outerTipDiameter[pinion]: 104.229 mm
    outerTipDiameter[wheel]: 298.171 mm
    axialForce[pinion]: -3158.73 N
    axialForce[wheel]: 3760.29 N
    reverseAxialForce[pinion]: 4747.44 N
    reverseAxialForce[wheel]: 1256.67 N
  checks: { tooth-form-range: pass, cutter-diameter: not-applicable }

slight-spiral:
  base: all-pass
  change: { spiralAngle: 6 deg, layout: straddle }
  computed:
    faceFactorContact: 1.15952
    faceFactorBending: 1.22935
    dynamicFactorBending: 1.14293
    maxSpeed: 10 m/s
    allowablePairContactStress: 938.655 MPa
    contactStress: 944.189 MPa
  checks: { overlap-ratio: not-applicable }

mitre-pair:
  base: ratio-5-roller
  change: { pinion.teeth: 40, wheel.teeth: 40, accuracy.grade: 9, accuracy.backlash: A }
  computed:
    ratingContactRatio: 1.68
    faceFactorBending: 1.08516
    chordDeviation[wheel]: 211.2 um
    chordTolerance[wheel]: 180 um
    contactStress: 181.553 MPa

thinned-wheel:
  base: all-pass
  change: { tangentialShift: 0.25, wheel.formFactor: 4.2 }
  computed:
    thinningFactor[pinion]: 1
    thinningFactor[wheel]: 1.2
    toothThickness[pinion]: 7.1626 mm
    toothThickness[wheel]: 3.83297 mm
    bendingStress[pinion]: 192.048 MPa
    bendingStress[wheel]: 224.745 MPa

form-2-without-a-cutter:
  base: all-pass
  change: { cutterDiameter: null }
  computed: { "tipAngle[pinion]": null, contactStress: 626.195 MPa }
  checks: { cutter-diameter: not-checked }

bore-close-to-the-roots:
  base: all-pass
  origin: d_fi = 2·113.455·(sin δ − 3.29/134.455·cos δ) = 63.21 mm, which leaves 8.60 mm against 1.8·4.94 = 8.89 mm
  change: { pinion.body: { type: forged, bore: 46 mm } }
  checks: { "bore-to-root[pinion]": fail, "bore-to-root[wheel]": not-applicable }

bore-clear-of-the-roots:
  base: all-pass
  origin: (63.21 − 45)/2 = 9.10 mm against 8.89 mm
  change: { pinion.body: { type: forged, bore: 45 mm } }
  checks: { "bore-to-root[pinion]": pass }

bore-through-the-small-end:
  base: all-pass
  change: { pinion.body: { type: forged, bore: 64 mm } }
  invalid: root diameter at the small end

keyway-beyond-the-gear:
  base: all-pass
  change: { wheel.body.keywayToRoot: 120 mm }
  invalid: reaches past the pitch diameter
