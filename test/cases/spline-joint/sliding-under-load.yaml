origin: own design; it would pass by the source's printed table and fails by the right one
component:
  kind: spline-joint
  torque: 400 N*m
  spline: { size: 8x42x48, length: 80 mm, hardened: true }
  hub: { hardened: true }
  mounting: sliding-loaded
  duty: medium
computed:
  meanDiameter: 45 mm
  contactHeight: 2.2 mm
  loadShare: 0.7
  crushingStress: 18.0375 MPa
  allowableStress: 5 MPa
  requiredLength: 288.6 mm
  allowableTorque: 110.88 N*m
checks:
  crushing: fail
  hardening: pass
  allowable-in-range: not-applicable
  load-share-in-range: not-applicable
  standard-size: pass
  series: not-applicable
  centring: not-checked
