origin: own design, a badly detailed lap under a pulsating load; the endurance limit is that of the textbook's appendix 6, group Б, r = 0
component:
  kind: welded-joint
  type: fillet
  joint: lap
  material: { grade: С245 }
  thickness: 6 mm
  otherThickness: 14 mm
  overlap: 25 mm
  welds:
    long: { leg: 4 mm, length: 300 mm, direction: x, y: 40 mm }
    short: { leg: 8 mm, length: 45 mm, direction: x, y: -40 mm }
  forceX: 200 kN
  fatigue: { ratio: 0, group: 8, parentStress: 70 MPa, concentrationFactor: 3.4, a: 0.58, b: 0.26 }
printed:
  enduranceLimit: [45 MPa, 0.1%]
computed:
  designResistance: 240 MPa
  normalStressLimit: 240 MPa
  shearStressLimit: 139.2 MPa
  minimumLeg: 6 mm
  weldLength[long]: 200 mm
  weldLength[short]: 35 mm
  penetration: 0.7
  fusionPenetration: 1
  metalResistance: 180 MPa
  weldMetalLimit: 180 MPa
  fusionLimit: 166.5 MPa
  weldArea: 1080 mm2
  centroidY: 19.2593 mm
  inertiaX: 1.32741e+06 mm4
  inertiaY: 2.69525e+06 mm4
  legStress: 185.185 MPa
  weldMetalStress: 264.55 MPa
  fusionStress: 185.185 MPa
  requiredLeg: 11.7578 mm
  fatigueResistance: 27 MPa
  cycleFactor: 0.77
  asymmetryFactor: 1.66667
  enduranceLimit: 45 MPa
  parentFatigueStress: 70 MPa
  parentFatigueLimit: 34.65 MPa
  fatigueFactor: 0.448029
  weldFatigueUtilization: 3.28042
checks:
  butt-tension: not-applicable
  butt-compression: not-applicable
  butt-shear: not-applicable
  butt-combined: not-applicable
  butt-plate: not-applicable
  butt-root: not-applicable
  fillet-metal: fail
  fillet-fusion: fail
  fillet-overlap: fail
  fillet-variable-load: fail
  spot-shear: not-applicable
  spot-tension: not-applicable
  spot-tear-out: not-applicable
  spot-diameter: not-applicable
  spot-pitch: not-applicable
  spot-end-distance: not-applicable
  spot-edge-distance: not-applicable
  fatigue-parent: fail
  fatigue-weld: fail
  fillet-min-leg[long]: fail
  fillet-max-leg[long]: pass
  fillet-min-length[long]: pass
  fillet-max-length[long]: fail
  fillet-min-leg[short]: pass
  fillet-max-leg[short]: fail
  fillet-min-length[short]: fail
  fillet-max-length[short]: pass
