# The sections are listed out of order on purpose: the pressures order them.
origin: own design, stop valve with a grooved bush and a worn outer bush
component:
  kind: valve-stem-seal
  diameter: 60 mm
  clearance: 0.25 mm
  edgeRadius: 0.035 mm
  inletPressure: 8.8 MPa
  inletTemperature: 535 degC
  sections:
    outer:
      {
        length: 60 mm,
        clearance: 0.4 mm,
        outletPressure: 97 kPa,
        permittedLeakOff: 100 kg/h,
        grooves: { slots: 6, width: 2 mm, depth: 3 mm },
      }
    inner:
      {
        length: 240 mm,
        outletPressure: 0.6 MPa,
        permittedLeakOff: 0.9 t/h,
        grooves: { slots: 12, width: 4 mm, depth: 1.5 mm },
      }
  airSection: { length: 30 mm, clearance: 0.4 mm, temperature: 50 degC, pressure: 100 kPa, permittedInleakage: 10 kg/h }
  permittedLeakage: 0.6 t/h
computed:
  temperature[inner]: 535 degC
  specificVolume[inner]: 0.0399173 m3/kg
  viscosity[inner]: 1.21207 mm2/s
  entryLoss[inner]: 0.175
  reynolds[inner]: 58721.8
  friction[inner]: 0.0201278
  dischargeCoefficient[inner]: 0.833944
  flow[inner]: 604.977 kg/h
  temperature[outer]: 497.038 degC
  specificVolume[outer]: 0.589693 m3/kg
  viscosity[outer]: 16.7777 mm2/s
  entryLoss[outer]: 0.245
  reynolds[outer]: 17211.6
  friction[outer]: 0.0271154
  dischargeCoefficient[outer]: 1.50627
  flow[outer]: 166.151 kg/h
  leakage: 604.977 kg/h
  leakOff[inner]: 438.826 kg/h
  leakOff[outer]: 166.151 kg/h
  airEntryLoss: 0.245
  airReynolds: 2076.52
  airFriction: 0.0323061
  airDischargeCoefficient: 0.638034
  airInleakage: 13.8236 kg/h
checks:
  leakage: fail
  leak-off[inner]: pass
  leak-off[outer]: fail
  air-inleakage: fail
