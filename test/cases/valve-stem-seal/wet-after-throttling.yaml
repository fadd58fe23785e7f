# Barely superheated steam turns wet on throttling to 3 MPa. The section behind has no steam properties; the last one is given its own.
origin: own design, valve of a saturated-steam turbine
component:
  kind: valve-stem-seal
  valves: 2
  diameter: 70 mm
  clearance: 0.22 mm
  edgeRadius: 0 mm
  inletPressure: 6.4 MPa
  inletTemperature: 281 degC
  sections:
    first: { length: 200 mm, outletPressure: 3 MPa, permittedLeakOff: 2 t/h }
    second: { length: 150 mm, outletPressure: 0.7 MPa }
    third:
      {
        length: 80 mm,
        outletPressure: 97 kPa,
        specificVolume: 0.276 m3/kg,
        viscosity: 4.1 mm2/s,
        permittedLeakOff: 300 kg/h,
      }
  permittedLeakage: 3 t/h
computed:
  temperature[first]: 281 degC
  specificVolume[first]: 0.0304372 m3/kg
  viscosity[first]: 0.568737 mm2/s
  entryLoss[first]: 0.5
  reynolds[first]: 96543.7
  friction[first]: 0.0181728
  dischargeCoefficient[first]: 0.320086
  flow[first]: 714.087 kg/h
  specificVolume[third]: 0.276 m3/kg
  viscosity[third]: 4.1 mm2/s
  entryLoss[third]: 0.5
  reynolds[third]: 18565.4
  friction[third]: 0.0265738
  dischargeCoefficient[third]: 0.397414
  flow[third]: 109.169 kg/h
  leakage: 1428.17 kg/h
  leakOff[third]: 218.339 kg/h
checks:
  leakage: pass
  leak-off[first]: out-of-range
  leak-off[second]: not-applicable
  leak-off[third]: pass
  air-inleakage: not-applicable
