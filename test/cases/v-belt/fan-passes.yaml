origin: own design; every rule holds
component:
  kind: v-belt
  power: 11 kW
  speed: 1460 rpm
  nominalRatio: 2.8
  duty: medium
  motorGroup: soft-start
  shifts: 2
  ambientTemperature: 35 degC
  section: Б
  length: 2120 mm
  belts: 5
  travel: { increase: 70 mm, decrease: 30 mm }
  smallPulley:
    { diameter: 160 mm, design: disc, bore: 38 mm, discThickness: 14 mm, hubDiameter: 72 mm, hubLength: 80 mm }
  largePulley:
    {
      diameter: 450 mm,
      design: spoked,
      bore: 45 mm,
      hubDiameter: 85 mm,
      hubLength: 82 mm,
      spokes: { count: 4, height: 55 mm },
    }
computed:
  power: 11 kW
  torque: 71.9468 N*m
  ratio: 2.8699
  ratioDeviation: 2.49636 %
  drivenSpeed: 508.729 rpm
  beltSpeed: 12.2313 m/s
  tangentialForce: 899.334 N
  length: 2120 mm
  centerDistance: 562.209 mm
  wrapAngle: 149.051 deg
  dutyFactor: 0.8
  requiredIncrease: 53 mm
  minDiameter: 125 mm
  requiredSpokeHeight[largePulley]: 50.1951 mm
  minCenterDistance: 346 mm
  maxCenterDistance: 1220 mm
  requiredDecrease: 21.2 mm
  basicPower: 3.58733 kW
  wrapFactor: 0.917152
  relativeLength: 0.946429
  lengthFactor: 0.986607
  torqueCorrection: 3.1 N*m
  powerCorrection: 0.4526 kW
  allowablePower: 2.95893 kW
  basicBelts: 3.71756
  beltCountFactor: 0.9
  requiredBelts: 4.13062
  initialTension: 218.14 N
  shaftLoad: 2102.33 N
  rimWidth: 101 mm
  outerDiameter[smallPulley]: 168.4 mm
  grooveAngle[smallPulley]: 34 deg
  outerDiameter[largePulley]: 458.4 mm
  grooveAngle[largePulley]: 38 deg
checks:
  wrap-angle: pass
  belt-speed: pass
  min-diameter: pass
  take-up: pass
  temperature: pass
  ratio-deviation: pass
  power-range: pass
  standard-diameter[smallPulley]: pass
  rim-speed[smallPulley]: pass
  spoked-speed[smallPulley]: not-applicable
  spoke-count[smallPulley]: not-applicable
  spoke-strength[smallPulley]: not-applicable
  disc-thickness[smallPulley]: pass
  hub-diameter[smallPulley]: pass
  hub-length[smallPulley]: pass
  standard-diameter[largePulley]: pass
  rim-speed[largePulley]: pass
  spoked-speed[largePulley]: pass
  spoke-count[largePulley]: pass
  spoke-strength[largePulley]: pass
  disc-thickness[largePulley]: not-applicable
  hub-diameter[largePulley]: pass
  hub-length[largePulley]: pass
  center-distance-min: pass
  center-distance-max: pass
  fitting-travel: pass
  standard-length: pass
  length-range: pass
  section-for-torque: pass
  capacity: pass
  belt-count: pass
  groove-count: pass
  pulley-design[smallPulley]: pass
  pulley-design[largePulley]: pass
