origin: own design; a shaft larger than the table, with no key section given
component:
  kind: key-joint
  torque: 12 kN*m
  shaftDiameter: 150 mm
  duty: general
  key: { length: 200 mm }
checks:
  crushing: out-of-range
  peak-crushing: not-applicable
  length-range: out-of-range
  allowable-in-range: not-applicable
  peak-allowable-in-range: not-applicable
  end-key-section: not-applicable
  standard-section: out-of-range
  standard-length: pass
  key-in-hub: not-applicable
  key-material: not-checked
