origin: own design; a worm set's calculated efficiency lies above the table's first guess, and is not held against it
component:
  kind: drive
  motor: { type: 4А132M6 }
  output: { force: 1000 kgf, linearSpeed: 0.4 m/s, drumDiameter: 250 mm }
  startingFactor: 1.8
  shafts:
    worm: { drivenBy: motor, transmission: coupling }
    drum:
      { drivenBy: worm, transmission: worm-gear, starts: 1, ratio: 32, efficiency: 0.8, efficiencyBasis: calculation }
computed:
  outputSpeed: 30.5577 rpm
  outputPower: 3.92266 kW
  outputTorque: 1225.83 N*m
  efficiency: 0.772319
  requiredPower: 5.07907 kW
  motorPower: 7.5 kW
  motorSpeed: 970 rpm
  motorTorque: 73.8348 N*m
  requiredRatio: 31.7432
  totalRatio: 32
  ratioDeviation: 0.809069 %
  startingTorqueRatio: 2
  motorShaftDiameter: 38 mm
  peakFactor: 3.27491
  speed[motor]: 970 rpm
  torque[motor]: 49.6003 N*m
  power[motor]: 5.03831 kW
  speed[worm]: 970 rpm
  torque[worm]: 48.3677 N*m
  power[worm]: 4.9131 kW
  ratio[worm]: 1
  stageEfficiency[worm]: 0.97515
  inputTorque[worm]: 48.8563 N*m
  speed[drum]: 30.3125 rpm
  torque[drum]: 1225.83 N*m
  power[drum]: 3.89118 kW
  ratio[drum]: 32
  stageEfficiency[drum]: 0.792
  inputTorque[drum]: 1238.21 N*m
checks:
  motor-power: pass
  starting-torque: pass
  ratio-deviation: pass
  reducer-ratio: not-applicable
  motor-speed: pass
  stage-ratio[worm]: not-applicable
  stage-efficiency[worm]: not-applicable
  bearing-efficiency[worm]: not-applicable
  belt-position[worm]: not-applicable
  stage-ratio[drum]: pass
  stage-efficiency[drum]: not-applicable
  bearing-efficiency[drum]: not-applicable
  belt-position[drum]: not-applicable
