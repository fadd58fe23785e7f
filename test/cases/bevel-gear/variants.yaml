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
