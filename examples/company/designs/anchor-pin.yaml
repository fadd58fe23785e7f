normcheck: 1

components:
  anchor-pin:
    kind: clevis-pin
    load: 64 kN
    diameter: 30 mm
    eyeThickness: 28 mm
    allowableShear: 60 MPa
    allowablePressure: 90 MPa
