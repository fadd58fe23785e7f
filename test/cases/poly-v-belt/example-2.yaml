origin: Киркач, Баласанян, 2.3.6, example 2 (its centre distance and rib count are misprinted or found otherwise, and are not compared)
component:
  kind: poly-v-belt
  power: 4 kW
  speed: 1430 rpm
  nominalRatio: 4
  duty: light
  motorGroup: direct-start
  shifts: 2
  section: Л
  length: 1400 mm
  ribs: 10
  smallPulley: { diameter: 90 mm }
  largePulley: { diameter: 355 mm }
printed:
  torque: [26.7 N*m, 0.1%]
  ratio: [4.02, 0.2%]
  beltSpeed: [6.7 m/s, 0.7%]
  drivenSpeed: [355 rpm, 0.1%]
  requiredDecrease: [18 mm, 1.2%]
  requiredIncrease: [28 mm, 0.1%]
  wrapAngle: [131 deg, 0.2%]
  relativeLength: [0.875, 0.1%]
  lengthFactor: [0.97, 0.6%]
  basicPower: [5.554 kW, 0.5%]
  wrapFactor: [0.86, 0.4%]
  torqueCorrection: [5.4 N*m, 0.1%]
  powerCorrection: [0.77 kW, 0.4%]
  allowablePower: [3.944 kW, 1.2%]
  initialTension: [762 N, 1%]
  outerDiameter[smallPulley]: [85.2 mm, 0.01%]
  outerDiameter[largePulley]: [350.2 mm, 0.01%]
  rimWidth: [54.2 mm, 0.01%]
computed:
  power: 4 kW
  torque: 26.7113 N*m
  ratio: 4.02494
  ratioDeviation: 0.623583 %
  drivenSpeed: 355.285 rpm
  beltSpeed: 6.73872 m/s
  tangentialForce: 593.585 N
  length: 1400 mm
  centerDistance: 323.35 mm
  wrapAngle: 130.827 deg
  dutyFactor: 0.73
  requiredIncrease: 28 mm
  minDiameter: 80 mm
  minCenterDistance: 254.25 mm
  maxCenterDistance: 890 mm
  requiredDecrease: 18.2 mm
  basicPower: 5.578 kW
  wrapFactor: 0.862482
  relativeLength: 0.875
  lengthFactor: 0.975
  torqueCorrection: 5.4 N*m
  powerCorrection: 0.7722 kW
  allowablePower: 3.98788 kW
  requiredRibs: 10.0304
  initialTension: 755.802 N
  shaftLoad: 1374.56 N
  rimWidth: 54.2 mm
  outerDiameter[smallPulley]: 85.2 mm
  outerDiameter[largePulley]: 350.2 mm
checks:
  wrap-angle: pass
  belt-speed: pass
  min-diameter: pass
  take-up: not-checked
  temperature: not-applicable
  ratio-deviation: pass
  power-range: pass
  standard-diameter[smallPulley]: pass
  rim-speed[smallPulley]: pass
  spoked-speed[smallPulley]: not-applicable
  spoke-count[smallPulley]: not-applicable
  spoke-strength[smallPulley]: not-applicable
  disc-thickness[smallPulley]: not-applicable
  hub-diameter[smallPulley]: not-applicable
  hub-length[smallPulley]: not-applicable
  standard-diameter[largePulley]: pass
  rim-speed[largePulley]: pass
  spoked-speed[largePulley]: not-applicable
  spoke-count[largePulley]: not-applicable
  spoke-strength[largePulley]: not-applicable
  disc-thickness[largePulley]: not-applicable
  hub-diameter[largePulley]: not-applicable
  hub-length[largePulley]: not-applicable
  center-distance-min: pass
  center-distance-max: pass
  fitting-travel: not-checked
  standard-length: pass
  length-range: pass
  section-for-torque: pass
  capacity: fail
  max-ribs: pass
  rib-count: pass
  ratio-limit: pass
