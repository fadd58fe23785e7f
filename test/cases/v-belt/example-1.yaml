origin: Киркач, Баласанян, 2.3.6, example 1 (its [N], belt count and shaft load are misprinted or found otherwise, and are not compared)
component:
  kind: v-belt
  power: 4 kW
  speed: 1430 rpm
  nominalRatio: 4
  duty: light
  motorGroup: direct-start
  shifts: 2
  section: А
  length: 1600 mm
  belts: 5
  smallPulley: { diameter: 100 mm }
  largePulley: { diameter: 400 mm }
printed:
  torque: [26.7 N*m, 0.1%]
  ratio: [4.08, 0.1%]
  beltSpeed: [7.5 m/s, 0.3%]
  drivenSpeed: [350.35 rpm, 0.1%]
  centerDistance: [378 mm, 0.2%]
  requiredDecrease: [16 mm, 0.1%]
  requiredIncrease: [40 mm, 0.1%]
  relativeLength: [0.94, 0.2%]
  lengthFactor: [0.977, 1%]
  basicPower: [1.275 kW, 0.2%]
  wrapFactor: [0.86, 1%]
  torqueCorrection: [1.2 N*m, 0.1%]
  powerCorrection: [0.17 kW, 1%]
  dutyFactor: [0.73, 0.1%]
  beltCountFactor: [0.9, 0.1%]
  initialTension: [138 N, 1%]
  grooveAngle[smallPulley]: [34 deg, 0.1%]
  grooveAngle[largePulley]: [38 deg, 0.1%]
  outerDiameter[smallPulley]: [106.6 mm, 0.01%]
  outerDiameter[largePulley]: [406.6 mm, 0.01%]
  rimWidth: [80 mm, 0.1%]
computed:
  power: 4 kW
  torque: 26.7113 N*m
  ratio: 4.08163
  ratioDeviation: 2.04082 %
  drivenSpeed: 350.35 rpm
  beltSpeed: 7.48746 m/s
  tangentialForce: 534.226 N
  length: 1600 mm
  centerDistance: 377.5 mm
  wrapAngle: 132.318 deg
  dutyFactor: 0.73
  requiredIncrease: 40 mm
  minDiameter: 90 mm
  minCenterDistance: 283 mm
  maxCenterDistance: 1000 mm
  requiredDecrease: 16 mm
  basicPower: 1.27337 kW
  wrapFactor: 0.866953
  relativeLength: 0.941176
  lengthFactor: 0.985294
  torqueCorrection: 1.2 N*m
  powerCorrection: 0.1716 kW
  allowablePower: 0.919302 kW
  basicBelts: 4.35113
  beltCountFactor: 0.9
  requiredBelts: 4.83458
  initialTension: 137.29 N
  shaftLoad: 1255.75 N
  rimWidth: 80 mm
  outerDiameter[smallPulley]: 106.6 mm
  grooveAngle[smallPulley]: 34 deg
  outerDiameter[largePulley]: 406.6 mm
  grooveAngle[largePulley]: 38 deg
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
  capacity: pass
  belt-count: pass
  groove-count: pass
  pulley-design[smallPulley]: not-applicable
  pulley-design[largePulley]: not-applicable
