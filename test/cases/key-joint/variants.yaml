own-section-beyond-the-table:
  base: beyond-the-table
  origin: σ = 2·12·10⁶/(150·164·8)
  change: { key.width: 36 mm, key.height: 20 mm, key.shaftDepth: 12 mm, shaftEnd: true }
  computed: { workingLength: 164 mm, crushingStress: 121.951 MPa }
  checks: { crushing: fail, end-key-section: out-of-range, standard-section: out-of-range, length-range: out-of-range }

allowables-beyond-the-table:
  base: beyond-the-table
  change: { allowableStress: 160 MPa, peakFactor: 2, key.ends: flat }
  computed: { allowableStress: null, allowablePeakStress: null, workingLength: null }
  checks: { peak-crushing: out-of-range, allowable-in-range: fail }

thinnest-shaft-is-excluded:
  base: beyond-the-table
  change: { shaftDiameter: 12 mm, key.length: 8 mm }
  checks: { crushing: out-of-range, standard-length: not-applicable }

guide-key:
  base: longer-than-its-hub
  change: { duty: sliding, hub.material.type: cast-iron }
  computed: { allowableStress: 10 MPa }
  checks: { crushing: fail, key-in-hub: not-applicable }

iron-hub-caps-the-range:
  base: iron-hub-at-the-peak
  change: { allowableStress: 100 MPa }
  checks: { allowable-in-range: fail }

odd-width-alone:
  base: wheel-passes
  change: { key.width: 15 mm }
  invalid: key.height is missing

no-straight-part:
  base: wheel-passes
  change: { key.length: 14 mm }
  invalid: leave nothing to bear on

wider-than-the-shaft:
  base: shallow-groove
  change: { key.width: 45 mm }
  invalid: narrower than the shaft

sunk-key:
  base: shallow-groove
  change: { key.shaftDepth: 7 mm }
  invalid: does not stand out

groove-to-the-axis:
  base: shallow-groove
  change: { key.height: 30 mm, key.shaftDepth: 25 mm }
  invalid: reaches the shaft's axis

groove-without-walls:
  base: shallow-groove
  origin: 3 mm below the top of a 42 mm shaft the chord is 2·√(3·39) = 21.6 mm
  change: { key.width: 22 mm }
  invalid: no walls for the key

groove-with-low-walls:
  base: shallow-groove
  origin: just within that chord; σ = 2·250·10³/(42·35·3)
  change: { key.width: 21 mm }
  computed: { crushingStress: 113.379 MPa }

a-row-includes-its-upper-bound:
  base: wheel-passes
  change: { shaftDiameter: 130 mm, key.length: 90 mm, key.ends: one-round }
  computed: { keyWidth: 32 mm, keyHeight: 18 mm, workingLength: 74 mm, crushingStress: 14.256 MPa }
  checks: { length-range: pass }

no-high-key-for-a-thin-shaft:
  base: wheel-passes
  change: { shaftDiameter: 30 mm, key.series: high }
  computed: { keyWidth: null }
  checks: { crushing: out-of-range, standard-section: out-of-range }
