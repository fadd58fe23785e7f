bevelled-branch-on-rollers:
  base: process-fails
  change: { branches.bypass.bevelled: true, span.support: roller }
  checks: { "branch-bevel[bypass]": pass, support-type: pass }

light-rings:
  base: process-fails
  origin: r = 603 mm, so the rings give 3·192000·2e5/(6000·603³) = 0.088, below the plain pipe's 192000·14³/(4·603³)
  change: { rings.inertia: 20 cm4 }
  computed: { criticalPressure: 0.600722 MPa }

cold-straight-trunk-line:
  base: trunk-passes
  origin: σT = 1.2e-5·206000·40, and the axial stress is a tension, so no ψ applies
  change: { temperature: -10 degC, installationTemperature: 30 degC, bendRadius: null }
  computed:
    axialStress: 167.708 MPa
    biaxialFactor: 1
    axialStressLimit: 312.245 MPa
    serviceTension: 158.73 MPa
    serviceCompression: 0 MPa
  checks: { longitudinal-stress: pass, longitudinal-deformation: pass }

unlisted-steel-without-a-modulus:
  base: process-passes
  change: { material: { allowableStress: 140 MPa } }
  checks:
    { wall-thickness: pass, longitudinal-stress: pass, external-pressure: not-checked, material-limits: not-applicable }

carbon-steel-in-deep-frost:
  base: process-high-pressure
  change: { temperature: -50 degC }
  computed: { allowableStress: 147 MPa }
  checks: { material-limits: fail }

restrained-stainless-steel:
  base: process-fails
  change: { material.grade: 12Х18Н10Т }
  invalid: material.expansion is missing

factors-of-two-editions:
  base: trunk-passes
  change: { serviceFactor: 0.99 }
  invalid: take both from one edition

span-of-a-buried-line:
  base: trunk-passes
  change: { span: { length: 9 m, fluidDensity: 900 kg/m3 } }
  invalid: span has no use in this design

solid-bar:
  base: process-high-pressure
  change: { pipe.thickness: 54 mm }
  invalid: thinner than half the diameter
