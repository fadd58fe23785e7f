origin: own design; every rule holds
component:
  kind: flat-belt
  power: 15 kW
  speed: 1465 rpm
  nominalRatio: 2
  duty: medium
  motorGroup: direct-start
  shifts: 1
  ambientTemperature: 30 degC
  centerDistance: 2200 mm
  inclination: 30 deg
  pretension: 2.2 N/mm
  peakFactor: 1.25
  travel: { increase: 160 mm }
  belt: { width: 100 mm, plies: 4, fabric: Б-820 }
  smallPulley:
    {
      diameter: 355 mm,
      crowned: true,
      width: 125 mm,
      rimThickness: 6 mm,
      design: disc,
      bore: 48 mm,
      discThickness: 15 mm,
    }
  largePulley: { diameter: 710 mm, crowned: true, width: 125 mm, rimThickness: 6 mm, material: { type: welded-steel } }
computed:
  power: 15 kW
  torque: 97.7744 N*m
  ratio: 2.0202
  ratioDeviation: 1.0101 %
  drivenSpeed: 725.175 rpm
  beltSpeed: 27.2311 m/s
  tangentialForce: 550.842 N
  length: 6087.22 mm
  centerDistance: 2200 mm
  wrapAngle: 170.318 deg
  dutyFactor: 0.78
  requiredIncrease: 152.18 mm
  minDiameter: 180 mm
  suggestedDiameter: 238.86 mm
  beltThickness: 6 mm
  advisedDiameter: 224 mm
  minCenterDistance: 2130 mm
  runFrequency: 4.47348 1/s
  advisedPretension: 2.25 N/mm
  pretension: 2.2 N/mm
  basicLoad: 11.42 N/mm
  layoutFactor: 1
  wrapFactor: 0.970955
  speedFactor: 0.740917
  environmentFactor: 1
  allowableLoad: 6.40809 N/mm
  requiredWidth: 85.9603 mm
  initialTension: 880 N
  workingShaftLoad: 1753.72 N
  shaftLoad: 2630.58 N
  requiredRimWidth: 112 mm
  requiredRimThickness[smallPulley]: 5.13 mm
  requiredRimThickness[largePulley]: 5.82 mm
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
  capacity: pass
  run-frequency: pass
  crowning: pass
  advised-diameter: pass
  center-distance-min: pass
  pretension: pass
  standard-belt: pass
  ratio-limit: pass
  short-overload: pass
  rim-width[smallPulley]: pass
  rim-thickness[smallPulley]: pass
  rim-width[largePulley]: pass
  rim-thickness[largePulley]: pass
