origin: own design, an angle on a gusset with heel, toe and end welds; passes every rule. Rwf is that of the textbook's appendix 1
component:
  kind: welded-joint
  type: fillet
  joint: lap
  material: { grade: Ст3 }
  thickness: 8 mm
  otherThickness: 12 mm
  overlap: 230 mm
  welds:
    heel: { leg: 8 mm, length: 220 mm, direction: x, x: 110 mm, y: 0 mm }
    toe: { leg: 6 mm, length: 110 mm, direction: x, x: 55 mm, y: 100 mm }
    end: { leg: 6 mm, length: 100 mm, direction: y, x: 0 mm, y: 50 mm, endLoss: 0 mm }
  forceX: 260 kN
  loadY: 27.5 mm
printed:
  metalResistance: [150 MPa, 0.1%]
computed:
  designResistance: 210 MPa
  normalStressLimit: 210 MPa
  shearStressLimit: 121.8 MPa
  minimumLeg: 6 mm
  weldLength[heel]: 210 mm
  weldLength[toe]: 100 mm
  weldLength[end]: 100 mm
  penetration: 0.7
  fusionPenetration: 1
  metalResistance: 150 MPa
  weldMetalLimit: 150 MPa
  fusionLimit: 162 MPa
  weldArea: 2880 mm2
  centroidX: 75.625 mm
  centroidY: 31.25 mm
  inertiaX: 5.1875e+06 mm4
  inertiaY: 1.23459e+07 mm4
  legStress: 92.3414 MPa
  weldMetalStress: 131.916 MPa
  fusionStress: 92.3414 MPa
  requiredLeg: 7.03553 mm
checks:
  butt-tension: not-applicable
  butt-compression: not-applicable
  butt-shear: not-applicable
  butt-combined: not-applicable
  butt-plate: not-applicable
  butt-root: not-applicable
  fillet-metal: pass
  fillet-fusion: pass
  fillet-overlap: pass
  fillet-variable-load: not-applicable
  spot-shear: not-applicable
  spot-tension: not-applicable
  spot-tear-out: not-applicable
  spot-diameter: not-applicable
  spot-pitch: not-applicable
  spot-end-distance: not-applicable
  spot-edge-distance: not-applicable
  fatigue-parent: not-applicable
  fatigue-weld: not-applicable
  fillet-min-leg[heel]: pass
  fillet-max-leg[heel]: pass
  fillet-min-length[heel]: pass
  fillet-max-length[heel]: pass
  fillet-min-leg[toe]: pass
  fillet-max-leg[toe]: pass
  fillet-min-length[toe]: pass
  fillet-max-length[toe]: pass
  fillet-min-leg[end]: pass
  fillet-max-leg[end]: pass
  fillet-min-length[end]: pass
  fillet-max-length[end]: not-applicable
