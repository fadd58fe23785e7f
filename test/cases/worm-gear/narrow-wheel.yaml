origin: a stepped load with q beyond table 3.27, q just under 0.25 z₂, and a wheel that fails in contact only because it is narrow
component:
  kind: worm-gear
  module: 5 mm
  diameterFactor: 16
  centerDistance: 200 mm
  faceWidth: 36 mm
  accuracy: { grade: 8 }
  speed: 950 rpm
  wheelTorque: 800 N*m
  requiredLife: 10000 h
  peakFactor: 2
  spectrum:
    full: { loadRatio: 1, timeShare: 0.5 }
    part: { loadRatio: 0.6, timeShare: 0.5 }
  worm: { starts: 2, treatment: hardened, length: 94 mm, span: 290 mm }
  wheel: { teeth: 65, material: { grade: БрАЖ9-4 }, casting: chill }
  cooling: { area: 1.3 m2, circulation: intense }
computed:
  ratio: 32.5
  centerDistance: 200 mm
  shift: -0.5
  pitchDiameter[worm]: 80 mm
  workingDiameter[worm]: 75 mm
  tipDiameter[worm]: 90 mm
  rootDiameter[worm]: 68 mm
  pitchDiameter[wheel]: 325 mm
  workingDiameter[wheel]: 325 mm
  tipDiameter[wheel]: 330 mm
  rootDiameter[wheel]: 308 mm
  maxWheelOuterDiameter: 337.5 mm
  maxFaceWidth: 67.5 mm
  wrapAngle: 48.5892 deg
  widthFactor: 1.79309
  requiredDiameterFactor: 16
  leadAngle: 7.12502 deg
  workingLeadAngle: 7.59464 deg
  requiredWormLength: 84.5 mm
  requiredRimThickness: 12 mm
  speed[worm]: 950 rpm
  speed[wheel]: 29.2308 rpm
  pitchLineSpeed[worm]: 3.73064 m/s
  pitchLineSpeed[wheel]: 0.497419 m/s
  slidingSpeed: 3.76366 m/s
  frictionAngle: 1.93897 deg
  efficiency: 0.754211
  power: 3.24664 kW
  torque[wheel]: 800 N*m
  torque[worm]: 32.6372 N*m
  tangentialForce[wheel]: 4923.08 N
  tangentialForce[worm]: 870.327 N
  axialForce[worm]: 4923.08 N
  axialForce[wheel]: 870.327 N
  radialForce: 1791.85 N
  cycles: 1.75385e+07
  overloadCycles: 0
  meanLoadRatio: 0.8
  deformationFactor: 152
  loadDistributionFactor: 1.01564
  dynamicFactor: 1.17527
  allowableContactStress: 205.909 MPa
  contactStress: 223.545 MPa
  requiredCenterDistance: 211.263 mm
  equivalentTeeth: 66.5294
  formFactor: 1.38041
  bendingLifeFactor: 0.78477
  allowableBendingStress: 87.8943 MPa
  bendingStress: 30.0689 MPa
  allowablePeakContactStress: 400 MPa
  peakContactStress: 316.14 MPa
  allowablePeakBendingStress: 160 MPa
  peakBendingStress: 60.1377 MPa
  wormInertia: 1.26178e+06 mm4
  wormDeflection: 0.00381985 mm
  allowableDeflection: 0.025 mm
  heatLoss: 797.986 W
  oilTemperature: 71.153 degC
  thermalPower: 4.1255 kW
  requiredViscosity50: 180 mm2/s
  requiredViscosity100: 23 mm2/s
checks:
  contact-fatigue: fail
  bending-fatigue: pass
  peak-contact: pass
  peak-bending: pass
  design-torque: not-applicable
  worm-deflection: pass
  heat-balance: pass
  oil-temperature: fail
  shift: pass
  worm-finish: pass
  material-speed: pass
  accuracy-speed: pass
  accuracy-finish: not-applicable
  wheel-teeth: pass
  worm-starts: pass
  diameter-factor: pass
  standard-module: pass
  standard-diameter-factor: pass
  ratio-deviation: not-applicable
  worm-length: pass
  whole-pitches: pass
  face-width: pass
  wheel-outer-diameter: not-checked
  rim-thickness: not-checked
  rim-screws: not-applicable
  power-range: pass
  worm-speed: pass
  oil-viscosity: not-checked
  backlash-class: not-applicable
  thread-thinning: not-applicable
