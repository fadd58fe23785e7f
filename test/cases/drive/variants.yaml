type-as-on-the-nameplate:
  base: belt-conveyor-passes
  origin: a Latin A, a Cyrillic М and the climatic version name the same motor
  change: { motor.type: 4A112М4У3 }
  computed: { motorPower: 5.5 kW, motorSpeed: 1445 rpm, motorShaftDiameter: 32 mm }

measured-motor-speed:
  base: belt-conveyor-passes
  origin: n = 1458/3.24 on the first shaft
  change: { motor.speed: 1458 rpm }
  computed: { motorPower: 5.5 kW, "speed[input]": 450 rpm }

bought-gearbox:
  base: equal-starting-ratio
  origin: η = 0.985·0.99·0.9
  change: { shafts.slow.transmission: other, shafts.slow.efficiency: 0.9, shafts.slow.bearings: none }
  computed: { efficiency: 0.877635 }
  checks: { "stage-ratio[slow]": not-applicable, "stage-efficiency[slow]": not-applicable }

worm-reducer:
  base: calculated-worm-efficiency
  origin: 32/30.9 is 3.56 % off, within the 4 % of a worm stage
  change: { reducerRatio: 30.9 }
  computed: { reducerDeviation: 3.5599 % }
  checks: { reducer-ratio: pass }

one-stage-off-by-more-than-3-percent:
  base: equal-starting-ratio
  origin: 4/4.15 is 3.61 % off
  change: { reducerRatio: 4.15 }
  checks: { reducer-ratio: fail }

unknown-motor:
  base: belt-conveyor-passes
  change: { motor.type: 4А112M5 }
  invalid: 4А112M4

four-starts-without-efficiency:
  base: worm-rated-power
  change: { shafts.wheel.starts: 4 }
  invalid: shafts.wheel.efficiency is missing

pull-without-linear-speed:
  base: belt-conveyor-passes
  change: { output: { force: 3.2 kN, speed: 90 rpm } }
  invalid: a pull needs a linear speed

no-drum:
  base: belt-conveyor-passes
  change: { output.drumDiameter: null }
  invalid: needs a drum or a sprocket

drum-and-sprocket:
  base: worm-rated-power
  change: { output.drumDiameter: 300 mm }
  invalid: both a drum and a sprocket

no-reducer:
  base: belt-conveyor-passes
  change: { shafts.slow.transmission: chain }
  invalid: no reducer

no-shafts:
  base: equal-starting-ratio
  change: { shafts: {} }
  invalid: "shafts: this is empty"

shaft-named-motor:
  base: belt-conveyor-passes
  change: { shafts.motor: { drivenBy: drum, transmission: coupling } }
  invalid: stands for the motor's own shaft

unknown-driver:
  base: belt-conveyor-passes
  change: { shafts.drum.drivenBy: slwo }
  invalid: there is no shaft "slwo"

branch:
  base: belt-conveyor-passes
  change: { shafts.drum.drivenBy: input }
  invalid: another shaft is driven by "input"

loop:
  base: belt-conveyor-passes
  change: { shafts.slow.drivenBy: drum }
  invalid: ends up driving itself

coupling-with-a-ratio:
  base: belt-conveyor-passes
  change: { shafts.drum.ratio: 2 }
  invalid: a coupling's ratio is 1

calculated-gear-efficiency:
  base: belt-conveyor-passes
  change: { shafts.slow.efficiencyBasis: calculation }
  invalid: only a worm-gear has a calculated efficiency

motor-of-another-series:
  base: belt-conveyor-passes
  change: { motor.type: АИР112М4У3 }
  invalid: did you mean "4А112M4"? For any other motor give power and speed.
