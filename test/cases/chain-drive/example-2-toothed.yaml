origin: Киркач, Баласанян, 2.4.10, example 2 (its width, tight tension and margin are misprinted or found otherwise, and are not compared)
component:
  kind: chain-drive
  power: 11 kW
  speed: 1460 rpm
  nominalRatio: 4.2
  chain: { designation: "З-15-7,8" }
  smallSprocket: { teeth: 25 }
  largeSprocket: { teeth: 105 }
  centerDistance: 635 mm
  links: 150
  inclination: 30 deg
  fluctuating: false
  adjustment: movable-support
  lubrication: { type: grease }
  shifts: 3
  factors: { sagFactor: 3.5 }
printed:
  chainSpeed: [9.65 m/s, 0.1%]
  tangentialForce: [1139 N, 0.1%]
  serviceFactor: [1.5, 0.1%]
  sagTension: [96 N, 0.2%]
  centrifugalTension: [410 N, 0.2%]
  shaftLoad: [1367 N, 0.1%]
  requiredLinks: [149.06, 0.01%]
  pitchDiameter[smallSprocket]: [126.66 mm, 0.01%]
computed:
  power: 11 kW
  torque: 71.9468 N*m
  pitch: 15.875 mm
  breakingLoad: 78000 N
  massPerMetre: 4.4 kg/m
  ratio: 4.2
  ratioDeviation: 0 %
  drivenSpeed: 347.619 rpm
  chainSpeed: 9.65729 m/s
  linkCenterDistance: 642.914 mm
  mountingDistance: 640.985 mm
  centerDistance: 635 mm
  distanceInPitches: 40
  requiredLinks: 149.053
  minCenterDistance: 519.622 mm
  advisedTeeth: 23
  maxSpeed: 2650 rpm
  loadFactor: 1
  adjustmentFactor: 1
  distanceFactor: 1
  inclinationFactor: 1
  lubricationFactor: 1
  shiftFactor: 1.5
  serviceFactor: 1.5
  tangentialForce: 1139.04 N
  sagFactor: 3.5
  sagTension: 95.932 N
  centrifugalTension: 410.358 N
  tightTension: 1645.33 N
  shaftLoad: 1366.84 N
  safetyFactor: 47.407
  pitchDiameter[smallSprocket]: 126.662 mm
  tipDiameter[smallSprocket]: 125.664 mm
  pitchDiameter[largeSprocket]: 530.662 mm
  tipDiameter[largeSprocket]: 530.424 mm
  speedFactor: 1
  requiredWidth: 57.2981 mm
  requiredSafety: 20
checks:
  joint-pressure: not-applicable
  wear-life: not-applicable
  chain-width: pass
  breaking-safety: pass
  sprocket-speed: pass
  service-factor: pass
  min-teeth: pass
  max-teeth: pass
  center-distance-min: pass
  center-distance-max: pass
  chain-length: pass
  pitch-for-distance: pass
  steep-adjustment: not-applicable
  mounting-distance: not-applicable
  advised-teeth: pass
  even-links: pass
  ratio-limit: pass
  ratio-deviation: pass
  chain-speed: pass
  inclination: pass
  tension-adjustment: pass
  lubrication-speed: fail
  oil-viscosity: not-applicable
  accuracy-class: not-applicable
