size-in-cyrillic:
  base: gear-passes
  change: { spline.size: 10 х 42 Х 52 }
  computed: { contactHeight: 4.2 mm }
  checks: { standard-size: pass, series: pass }

size-with-a-decimal-comma:
  base: soft-sliding-own-size
  origin: h = (35 − 30.5)/2 − 0.4 − 0.3
  change: { spline.size: "6×30,5×35" }
  computed: { contactHeight: 1.55 mm, crushingStress: 12.5077 MPa }

largest-chamfers:
  base: light-series-fails
  origin: the hub's chamfer follows the shaft's, so h = 2 − 2·0.6
  change: { spline.chamfer: 0.6 mm }
  computed: { contactHeight: 0.8 mm, crushingStress: 169.695 MPa }

only-the-shaft-hardened:
  base: sliding-under-load
  change: { hub: null }
  computed: { allowableStress: null, requiredLength: null, allowableTorque: null }
  checks: { crushing: out-of-range, hardening: fail, centring: not-applicable }

own-allowable-at-a-dash:
  base: soft-sliding-own-size
  change: { allowableStress: 12 MPa }
  checks: { crushing: pass, hardening: fail, allowable-in-range: out-of-range }

fixed-and-hardened:
  base: sliding-under-load
  change: { mounting: null }
  computed: { allowableStress: 100 MPa, allowableTorque: 2217.6 N*m }
  checks: { crushing: pass, hardening: not-applicable }

sliding-unloaded-and-soft:
  base: sliding-under-load
  change: { mounting: sliding-unloaded, duty: light, spline.hardened: false }
  computed: { allowableStress: 25 MPa, requiredLength: 57.7201 mm }
  checks: { crushing: pass }

upper-ends-of-the-ranges:
  base: gear-passes
  change: { allowableStress: 70 MPa, loadShare: 0.8 }
  checks: { allowable-in-range: pass, load-share-in-range: pass }

illegible-size:
  base: gear-passes
  change: { spline.size: 42x52 }
  invalid: like 8x36x42

two-teeth:
  base: soft-sliding-own-size
  change: { spline.size: 2x30x35 }
  invalid: a whole number, at least 3

diameters-swapped:
  base: soft-sliding-own-size
  change: { spline.size: 6x35x30 }
  invalid: then the larger outer one

own-size-without-a-chamfer:
  base: soft-sliding-own-size
  change: { spline.chamfer: null }
  invalid: spline.chamfer is missing

chamfers-meet:
  base: light-series-fails
  change: { hub.chamfer: 1.6 mm }
  invalid: leave no flank in contact

teeth-too-wide:
  base: gear-passes
  change: { spline.width: 14 mm }
  invalid: do not fit round
