origin: own design; a pulley's key that would bear the peak in a steel hub and fails in cast iron
component:
  kind: key-joint
  torque: 150 N*m
  shaftDiameter: 36 mm
  duty: reducer-medium
  peakFactor: 2.4
  key: { length: 50 mm, material: { tensileStrength: 610 MPa } }
  hub: { material: { type: cast-iron }, length: 58 mm }
computed:
  keyWidth: 10 mm
  keyHeight: 8 mm
  shaftDepth: 5 mm
  workingLength: 40 mm
  bearingHeight: 3 mm
  crushingStress: 69.4444 MPa
  allowableStress: 80 MPa
  requiredWorkingLength: 34.7222 mm
  allowableTorque: 172.8 N*m
  peakStress: 166.667 MPa
  allowablePeakStress: 138.667 MPa
checks:
  crushing: pass
  peak-crushing: fail
  length-range: pass
  allowable-in-range: not-applicable
  peak-allowable-in-range: not-applicable
  end-key-section: not-applicable
  standard-section: pass
  standard-length: pass
  key-in-hub: pass
  key-material: pass
