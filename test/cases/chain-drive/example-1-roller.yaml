origin: Киркач, Баласанян, 2.4.10, example 1 (its tight tension and margins are misprinted or found otherwise, and are not compared)
component:
  kind: chain-drive
  power: 7.5 kW
  speed: 975 rpm
  requiredLife: 10000 h
  nominalRatio: 3
  chain: { designation: "ПР-15,875-2270-2" }
  smallSprocket: { teeth: 25 }
  largeSprocket: { teeth: 75 }
  centerDistance: 635 mm
  links: 132
  inclination: 40 deg
  fluctuating: false
  adjustment: movable-support
  lubrication: { type: bath }
  shifts: 2
printed:
  serviceFactor: [1.0, 0.1%]
  allowablePressure: [22.6 MPa, 0.2%]
  requiredPitch: [14.4 mm, 0.3%]
  maxSpeed: [1000 rpm, 0.1%]
  chainSpeed: [6.45 m/s, 0.1%]
  tangentialForce: [1163 N, 0.1%]
  pressure: [16.4 MPa, 0.2%]
  oilingFactor: [0.98, 0.5%]
  tableLife: [4000 h, 0.1%]
  sagTension: [25 N, 0.5%]
  shaftLoad: [1396 N, 0.1%]
  requiredLinks: [131.58, 0.01%]
  pitchDiameter[smallSprocket]: [126.66 mm, 0.01%]
  pitchDiameter[largeSprocket]: [379.15 mm, 0.02%]
computed:
  power: 7.5 kW
  torque: 73.4561 N*m
  pitch: 15.875 mm
  breakingLoad: 22700 N
  massPerMetre: 1 kg/m
  ratio: 3
  ratioDeviation: 0 %
  drivenSpeed: 325 rpm
  chainSpeed: 6.44922 m/s
  linkCenterDistance: 638.375 mm
  mountingDistance: 636.46 mm
  centerDistance: 635 mm
  distanceInPitches: 40
  requiredLinks: 131.583
  minCenterDistance: 312.183 mm
  advisedTeeth: 25
  maxSpeed: 1000 rpm
  loadFactor: 1
  adjustmentFactor: 1
  distanceFactor: 1
  inclinationFactor: 1
  lubricationFactor: 0.8
  shiftFactor: 1.25
  serviceFactor: 1
  tangentialForce: 1162.93 N
  sagFactor: 4
  sagTension: 24.9174 N
  centrifugalTension: 41.5924 N
  tightTension: 1229.44 N
  shaftLoad: 1395.52 N
  safetyFactor: 18.4637
  pitchDiameter[smallSprocket]: 126.662 mm
  tipDiameter[smallSprocket]: 133.601 mm
  rootDiameter[smallSprocket]: 116.352 mm
  pitchDiameter[largeSprocket]: 379.099 mm
  tipDiameter[largeSprocket]: 386.704 mm
  rootDiameter[largeSprocket]: 368.788 mm
  rowFactor: 1
  pressure: 16.4024 MPa
  designPressure: 16.4024 MPa
  allowablePressure: 22.625 MPa
  allowablePower: 10.3453 kW
  requiredPitch: 14.3849 mm
  oilingFactor: 0.984434
  wearLife: 11026.7 h
  allowedElongation: 2.66667 %
  wearFactor: 1
  tableLife: 4000 h
  requiredViscosity50: 36 mm2/s
  toothWidth: 8.8245 mm
  requiredSafety: 13.492
checks:
  joint-pressure: pass
  wear-life: pass
  chain-width: not-applicable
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
  lubrication-speed: pass
  oil-viscosity: not-applicable
  accuracy-class: not-applicable
