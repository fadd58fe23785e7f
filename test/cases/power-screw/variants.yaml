three-starts:
  base: hardened-lead-screw
  change: { thread.starts: 3, speed: 300 rpm }
  computed: { lead: 30 mm, leadAngle: 17.121 deg, efficiency: 0.617281, requiredPower: 5.56877 kW }
  checks: { back-driving: pass, drive-power: pass, iron-nut-speed: pass }

metric-clamp:
  base: hardened-lead-screw
  change:
    {
      application: press,
      thread: { profile: metric, diameter: 36 mm, pitch: 4 mm },
      thrust: { type: solid, outerDiameter: 24 mm },
    }
  computed:
    {
      meanDiameter: 33.402 mm,
      rootDiameter: 31.0924 mm,
      frictionAngle: 8.53699 deg,
      threadPressure: 4.30587 MPa,
      thrustTorque: 26.4 N*m,
      equivalentStress: 40.0489 MPa,
      lengthFactor: 0.7,
    }
  checks: { nut-turns: fail, thrust-pressure: not-applicable }

press-with-a-split-nut:
  base: hardened-lead-screw
  change: { application: press, nut.type: split, nut.material.type: antifriction-iron-2 }
  computed: { lengthFactor: 1, allowablePressure: 6 MPa }
  checks: { nut-height: pass }

only-pulled:
  base: hardened-lead-screw
  change: { compressed: false }
  computed: { bucklingLength: null, lengthFactor: null, eulerLoad: null }
  checks: { buckling: not-applicable, elastic-buckling: not-applicable }

square-thread:
  base: jack-passes
  change: { thread.profile: square, nut.material.type: tin-free-bronze }
  computed: { rootDiameter: 34 mm, frictionAngle: 6.84277 deg, threadTorque: 95.8415 N*m }

fine-pitch:
  base: jack-passes
  change: { thread.pitch: 1.5 mm }
  computed: { rootDiameter: 38.2 mm }
  checks: { nut-turns: fail }

coarse-pitch:
  base: jack-passes
  change: { thread.pitch: 14 mm }
  computed: { rootDiameter: 24 mm, leadAngle: 7.69073 deg }
  checks: { self-locking: fail }

own-diameters:
  base: jack-passes
  change: { thread.meanDiameter: 36.5 mm, thread.rootDiameter: 32 mm }
  computed: { threadPressure: 7.92802 MPa, slenderness: 68.25 }

friction-above-the-table:
  base: jack-passes
  change: { thread.friction: 0.2, thread.starts: 3 }
  computed: { frictionAngle: 11.6981 deg, lockingAngle: 5.91064 deg }
  checks: { self-locking: fail }

friction-below-the-table:
  base: jack-passes
  change: { thread.friction: 0.04 }
  computed: { lockingAngle: 2.37132 deg }
  checks: { self-locking: fail }

grey-iron-nut:
  base: jack-passes
  change: { nut.material.type: cast-iron, thread.friction: 0.15, nut.allowableTension: null }
  computed: { lockingAngle: 8.82704 deg, allowablePressure: 5 MPa, requiredNutDiameter: 63.1453 mm }
  checks: { thread-wear: fail, nut-tension: fail, iron-nut-speed: not-applicable }

occasional-duty:
  base: jack-passes
  change: { duty: occasional, screw.hardened: true }
  computed: { allowablePressure: 14.4 MPa, bucklingFactor: 0.746727 }

precise-movement:
  base: jack-passes
  change: { duty: precision }
  computed: { allowablePressure: 3 MPa }
  checks: { thread-wear: fail }

own-pressure-is-final:
  base: jack-passes
  change: { duty: precision, thread.allowablePressure: 10.8 MPa }
  computed: { allowablePressure: 10.8 MPa, allowableExcess: 1 }
  checks: { thread-wear: pass, allowable-in-range: pass }

stronger-steel:
  base: jack-passes
  change: { material.yieldStrength: 361 MPa }
  computed: { bucklingFactor: 0.746727 }

jack-with-a-brake:
  base: jack-passes
  change: { selfLocking: false, nut.type: split, screw.lengthFactor: 2.5 }
  computed: { slenderness: 82.7273 }
  checks: { self-locking: not-applicable, nut-height: fail }

two-workers:
  base: jack-passes
  change: { handle.workers: 2, handle.force: 200 N }
  computed: { requiredHandleLength: 593.537 mm, requiredHandleDiameter: 26.11 mm }
  checks: { handle-length: pass, handle-strength: fail }

own-figures-beyond-the-tables:
  base: outside-the-tables
  change: { thread.allowablePressure: 6 MPa, screw.bucklingFactor: 0.1 }
  computed: { allowableLoad: 3225.63 N, allowableExcess: null }
  checks: { thread-wear: pass, buckling: pass, allowable-in-range: not-applicable }

split-nut-without-a-factor:
  base: jack-passes
  change: { nut.type: split }
  invalid: screw.lengthFactor is missing

grey-iron-without-friction:
  base: jack-passes
  change: { nut.material.type: cast-iron }
  invalid: thread.friction is missing

back-driven-jack:
  base: jack-passes
  change: { backDriven: true }
  invalid: a screw that locks itself cannot be back-driven

no-core:
  base: jack-passes
  change: { thread.pitch: 38 mm }
  invalid: this pitch leaves no core

mean-beyond-the-crest:
  base: jack-passes
  change: { thread.meanDiameter: 40 mm }
  invalid: give less than the outer diameter

root-beyond-the-mean:
  base: jack-passes
  change: { thread.rootDiameter: 37 mm }
  invalid: must be less than the mean one

jammed:
  base: jack-passes
  change: { thread.starts: 200 }
  invalid: no torque can drive

nut-without-a-wall:
  base: jack-passes
  change: { nut.outerDiameter: 40 mm }
  invalid: make the nut wider than its thread

flange-within-the-nut:
  base: jack-passes
  change: { nut.flange.diameter: 58 mm }
  invalid: make the flange wider than the nut

flange-as-high-as-the-nut:
  base: jack-passes
  change: { nut.flange.height: 66 mm }
  invalid: make the flange lower than the nut

thrust-face-all-bore:
  base: jack-passes
  change: { thrust.innerDiameter: 60 mm }
  invalid: make the thrust face's bore smaller

handle-within-the-head:
  base: jack-passes
  change: { handle.length: 30 mm }
  invalid: must reach beyond the head

base-all-bore:
  base: jack-passes
  change: { base.innerDiameter: 160 mm }
  invalid: make the base's bore smaller

power-before-a-drive-is-chosen:
  base: hardened-lead-screw
  change: { drive: null }
  computed: { requiredPower: 13.8906 kW }
  checks: { drive-power: not-applicable }
