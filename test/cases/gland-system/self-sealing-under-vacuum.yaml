# At start-up the cylinder is under vacuum, so nothing feeds chamber 2, whatever the temperatures.
origin: own design, self-sealing gland of a condensing turbine at start-up
component:
  kind: gland-system
  mode: self-sealing
  sealType: stepped
  diameter: 360 mm
  clearance: 0.7 mm
  cylinderPressure: 30 kPa
  innerThrottles: 28
  individualValves: true
  temperaturesMatched: true
  drained: true
  chambers:
    vent:
      {
        position: 1,
        pressure: 100 kPa,
        throttles: 6,
        area: 40 cm2,
        pipe: { nominalFlow: 0.02 kg/s, designFlow: 0.05 kg/s },
      }
    last:
      {
        position: 2,
        pressure: 103 kPa,
        throttles: 8,
        area: 70 cm2,
        pipe: { nominalFlow: 0.06 kg/s, designFlow: 0.15 kg/s },
      }
computed:
  compartments: 3
  wearFactor: 1.4
  wornGapArea: 1108.35 mm2
  ventVacuum: 1325 Pa
  supplyExcess: 1675 Pa
  requiredArea[vent]: 21.7794 cm2
  requiredPipeFlow[vent]: 0.04 kg/s
  requiredArea[last]: 38.555 cm2
  requiredPipeFlow[last]: 0.12 kg/s
checks:
  compartments: pass
  vent-pressure: pass
  supply-pressure: pass
  self-sealing: fail
  last-leak-off-pressure: not-applicable
  drainage: pass
  pressure-margin[vent]: pass
  leak-off-order[vent]: not-applicable
  chamber-area[vent]: pass
  pipe-capacity[vent]: pass
  pipe-loss[vent]: not-applicable
  pipe-loss-spread[vent]: not-applicable
  pressure-margin[last]: pass
  leak-off-order[last]: not-applicable
  chamber-area[last]: pass
  pipe-capacity[last]: pass
  pipe-loss[last]: not-applicable
  pipe-loss-spread[last]: not-applicable
