origin: own design, a 50 m3 horizontal vessel on two ringed supports
component:
  kind: pressure-vessel
  pressure: 1.6 MPa
  externalPressure: 0.06 MPa
  temperature: 60 degC
  corrosionAllowance: 2 mm
  material: { grade: 09Г2С-12 }
  liquid: { density: 1000 kg/m3 }
  welding: { joint: double-sided, inspectionExtent: full }
  shell: { innerDiameter: 2400 mm, thickness: 18 mm, length: 10 m, minusAllowance: 0.8 mm }
  heads:
    end: { type: elliptical, thickness: 18 mm, minusAllowance: 2.7 mm, flangeLength: 160 mm }
  nozzles:
    manhole: { innerDiameter: 500 mm, thickness: 14 mm, height: 200 mm, pad: { width: 120 mm, thickness: 16 mm } }
    gauge:
      {
        location: end,
        innerDiameter: 49 mm,
        thickness: 5 mm,
        height: 150 mm,
        minusAllowance: 0.6 mm,
        allowableStress: 144 MPa,
      }
  supports: { spacing: 6.6 m, emptyMass: 14 t, ringInertia: 420 cm4 }
computed:
  designPressure: 1.62354 MPa
  weldFactor: 1
  allowableStress: 186.5 MPa
  modulus: 195000 MPa
  requiredThickness: 13.292 mm
  allowablePressure: 2.34747 MPa
  bucklingLength: 10720 mm
  elasticPressure: 0.120777 MPa
  allowableExternalPressure: 0.120617 MPa
  headAllowableStress[end]: 186.5 MPa
  headRadius[end]: 2400 mm
  headRequiredThickness[end]: 15.1691 mm
  headElasticPressure[end]: 0.716285 MPa
  flangeLengthLimit[end]: 142.929 mm
  flangeRequiredThickness[end]: 15.192 mm
  headAllowablePressure[end]: 2.06133 MPa
  headAllowableExternalPressure[end]: 0.6766 MPa
  nozzleRequiredThickness[manhole]: 4.20332 mm
  openingLimit[manhole]: 247.808 mm
  requiredReinforcement[manhole]: 2243.2 mm2
  reinforcement[manhole]: 3771.56 mm2
  nozzleRequiredThickness[gauge]: 2.90727 mm
  openingLimit[gauge]: 237.709 mm
  requiredReinforcement[gauge]: 0 mm2
  reinforcement[gauge]: 738.301 mm2
  equivalentLength: 11120 mm
  optimalSupportSpacing: 6516.32 mm
  reaction: 315312 N
  bendingMoment: 1.63962e+08 N*mm
  longitudinalStress: 66.4714 MPa
  allowableMoment: 1.19641e+10 N*mm
  stabilityRatio: 0.511145
  bucklingMargin: 6.03885
  ringMargin: 9.37267
checks:
  material-limits: pass
  shell-pressure: pass
  shell-external-pressure: pass
  longitudinal-stress: pass
  bending-stability: pass
  tank-buckling-margin: pass
  support-ring: pass
  tank-size: pass
  head-pressure[end]: pass
  head-external-pressure[end]: pass
  head-flange[end]: pass
  nozzle-wall[manhole]: pass
  opening-reinforcement[manhole]: pass
  nozzle-wall[gauge]: pass
  opening-reinforcement[gauge]: pass
