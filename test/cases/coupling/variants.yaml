service-factor-without-a-machine:
  base: pin-passes
  origin: a given factor is final, so Tр = 1.8·72 behind an engine too
  change: { machine: null, driver: piston-engine }
  computed: { minServiceFactor: null, serviceFactor: 1.8, designTorque: 129.6 N*m }
  checks: { service-factor: not-applicable, torque-rating: pass }

neither-machine-nor-factor:
  base: pin-passes
  change: { machine: null, serviceFactor: null }
  invalid: machine is missing

generator:
  base: pin-passes
  change: { machine: generator, serviceFactor: null }
  computed: { minServiceFactor: 1, serviceFactor: 2 }

rating-just-within-a-row:
  base: pin-passes
  origin: 250 is 2.46 % above 244
  change: { ratedTorque: 244 N*m }
  computed: { maxBore: 45 mm }
  checks: { standard-size: pass }

pin-between-sizes:
  base: pin-passes
  origin: 250 is 2.88 % above 243, and nothing is interpolated
  change: { ratedTorque: 243 N*m }
  computed: { maxBore: null, pitchDiameter: null, shaftLoad: null, hubLength: 80 mm }
  checks: { standard-size: fail, torque-rating: pass, bore: out-of-range, rim-speed: out-of-range }

absent-offset-comes-before-absent-limit:
  base: pin-between-sizes
  change: { misalignment.radial: null }
  checks: { radial-misalignment: not-checked, angular-misalignment: out-of-range }

pin-from-a-catalogue:
  base: pin-passes
  origin: v = π·0.19·1460/60, Fм = 0.5·72/0.14, Tmax = 2.2·72
  change:
    ratedTorque: 710 N*m
    outerDiameter: 190 mm
    pitchDiameter: 140 mm
    peakFactor: 2.2
    misalignment.axial: 2 mm
    limits: { speed: 3000 rpm, bore: 56 mm, peakTorque: 1400 N*m, radial: 0.4 mm, angular: 1 deg, axial: 2 mm }
    hub: { length: 75 mm }
  computed: { rimSpeed: 14.5246 m/s, shaftLoad: 257.143 N, peakTorque: 158.4 N*m, hubLength: 75 mm }
  checks: { standard-size: not-applicable, bore: pass, peak-torque: pass, axial-misalignment: pass, rim-speed: pass }

catalogue-overrides-the-row:
  base: pin-passes
  change: { limits.bore: 36 mm }
  computed: { maxBore: 36 mm, maxSpeed: 3800 rpm }
  checks: { standard-size: pass, bore: fail }

shaft-below-the-table-of-hubs:
  base: pin-passes
  change: { shaftDiameter: 14 mm }
  computed: { hubLength: null }
  checks: { bore: pass }

tyre-without-overload-or-play:
  base: tyre-overloaded
  change: { peakFactor: null, misalignment.axial: null }
  checks: { peak-torque: not-applicable, axial-misalignment: not-checked }

gear-aligned:
  base: gear-misaligned
  origin: ω = arctan(0.3/95) + 0.2°
  change: { misalignment.radial: 0.3 mm, hub.hardness: 35 HRC, sleeve.hardness: 55 HRC }
  computed: { hubTilt: 0.380934 deg, maxRadial: null, shaftLoad: null }
  checks: { hub-tilt: pass, hub-hardness: pass, sleeve-hardness: pass }

gear-without-an-angle:
  base: gear-misaligned
  change: { misalignment.angular: null, hub.hardness: 46 HRC }
  checks: { hub-tilt: not-checked, hub-hardness: fail }

gear-truly-rated-at-7100:
  base: gear-rating-as-printed
  origin: the shaft is too large for the size of 710 N·m, so the rating is no misprint
  change: { shaftDiameter: 80 mm, limits.bore: 85 mm, toothSpacing: null }
  checks: { torque-rating: pass, hub-tilt: out-of-range }

gear-with-a-radial-limit:
  base: gear-misaligned
  change: { limits.radial: 1 mm }
  invalid: limits.radial has no use

chain-steady:
  base: chain-reversing
  change: { reversing: null, hub.hardness: 40 HRC, pitchDiameter: null }
  computed: { shaftLoad: null }
  checks: { chain-duty: pass, hub-hardness: pass }

chain-on-a-planer:
  base: chain-steady
  origin: this machine reverses unless the designer says otherwise; 38 HRC would do for a gear coupling only
  change: { machine: reciprocating-machine-tool, hub.hardness: 38 HRC }
  computed: { minServiceFactor: 1.5, serviceFactor: 2.5 }
  checks: { chain-duty: fail, hub-hardness: fail }

chain-behind-a-smoothed-engine:
  base: chain-behind-an-engine
  change: { fluctuating: false }
  checks: { chain-duty: pass }

largest-chain-has-no-speed:
  base: chain-steady
  change: { ratedTorque: 4000 N*m, shaftDiameter: 110 mm }
  computed: { maxSpeed: null, maxBore: 110 mm, hubLength: 165 mm }
  checks: { speed-limit: out-of-range, bore: pass }

oldham:
  base: other-without-a-limit
  change: { type: oldham, limits: null, misalignment.angular: 0.6 deg }
  computed: { maxSpeed: 250 rpm, maxBore: 48 mm, maxRadial: 1.6 mm, maxAngular: 0.5 deg }
  checks: { speed-limit: fail, radial-misalignment: pass, angular-misalignment: fail }

slider:
  base: other-without-a-limit
  change: { type: slider, ratedTorque: 500 N*m, limits: { angular: 0.6 deg } }
  computed: { maxSpeed: 3200 rpm, maxBore: 50 mm }
  checks: { standard-size: pass, radial-misalignment: out-of-range, angular-misalignment: not-checked }

other-without-a-catalogue:
  base: other-without-a-limit
  change: { limits: null, misalignment: null }
  checks: { standard-size: not-applicable, speed-limit: out-of-range, radial-misalignment: not-applicable }

hub-length-given-twice:
  base: pin-passes
  change: { hub.length: 80 mm }
  invalid: hub.length has no use

pins-inside-the-shaft:
  base: pin-passes
  change: { pitchDiameter: 35 mm }
  invalid: must stand outside the shaft

pins-outside-the-coupling:
  base: pin-passes
  change: { pitchDiameter: 150 mm }
  invalid: must stand inside the coupling's outer diameter
