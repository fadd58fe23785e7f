# Cl. 6.5.1 estimates the supply chamber at 15 gap areas over n·√z, here 49 cm2.
origin: own design, low-pressure gland of three compartments with a vent stack
component:
  kind: gland-system
  mode: external
  sealType: straight
  diameter: 520 mm
  clearance: 0.75 mm
  wearFactor: 1.5
  cylinderPressure: 4 kPa
  innerThrottles: 8
  individualValves: true
  atmosphericVent: true
  drained: true
  chambers:
    vent:
      {
        position: 1,
        pressure: 101.315 kPa,
        throttles: 4,
        area: 60 cm2,
        pipe: { nominalFlow: 0.03 kg/s, designFlow: 0.08 kg/s },
      }
    supply: { position: 2, pressure: 103 kPa, throttles: 8, nozzles: 2, area: 80 cm2, pipe: { nominalFlow: 0.15 kg/s } }
computed:
  compartments: 3
  wearFactor: 1.5
  wornGapArea: 1837.83 mm2
  ventVacuum: 10 Pa
  supplyExcess: 1675 Pa
  requiredArea[vent]: 17.0138 cm2
  requiredPipeFlow[vent]: 0.06 kg/s
  requiredArea[supply]: 50.203 cm2
  requiredPipeFlow[supply]: 0.3 kg/s
checks:
  compartments: pass
  vent-pressure: pass
  supply-pressure: pass
  self-sealing: not-applicable
  last-leak-off-pressure: not-applicable
  drainage: pass
  pressure-margin[vent]: not-applicable
  leak-off-order[vent]: not-applicable
  chamber-area[vent]: pass
  pipe-capacity[vent]: pass
  pipe-loss[vent]: not-applicable
  pipe-loss-spread[vent]: not-applicable
  pressure-margin[supply]: pass
  leak-off-order[supply]: not-applicable
  chamber-area[supply]: pass
  pipe-capacity[supply]: not-checked
  pipe-loss[supply]: not-applicable
  pipe-loss-spread[supply]: not-applicable
