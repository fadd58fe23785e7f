origin: own design, the textbook's figure 1.26 (two welds, force and moment) with a shear; endurance limit of appendix 6, group Б, r = -0.5
component:
  kind: welded-joint
  type: fillet
  joint: tee
  material: { grade: С345 }
  welding: { process: mechanized, electrode: Э50 }
  thickness: 10 mm
  otherThickness: 16 mm
  welds:
    left: { leg: 8 mm, length: 260 mm, direction: y, x: -5 mm }
    right: { leg: 8 mm, length: 260 mm, direction: y, x: 5 mm }
  force: 80 kN
  forceY: 120 kN
  momentX: 18 kN*m
  fatigue: { ratio: -0.5, group: 8, cycles: 500000, parentStress: 55 MPa }
printed:
  enduranceLimit: [33.8 MPa, 0.2%]
computed:
  designResistance: 315 MPa
  normalStressLimit: 315 MPa
  shearStressLimit: 182.7 MPa
  minimumLeg: 5 mm
  weldLength[left]: 250 mm
  weldLength[right]: 250 mm
  penetration: 0.9
  fusionPenetration: 1.05
  metalResistance: 215 MPa
  weldMetalLimit: 215 MPa
  fusionLimit: 211.5 MPa
  weldArea: 4000 mm2
  inertiaX: 2.08333e+07 mm4
  inertiaY: 100000 mm4
  legStress: 131.469 MPa
  weldMetalStress: 146.076 MPa
  fusionStress: 125.208 MPa
  requiredLeg: 5.4354 mm
  fatigueResistance: 27 MPa
  cycleFactor: 1.8975
  asymmetryFactor: 1.25
  enduranceLimit: 33.75 MPa
  parentFatigueStress: 55 MPa
  parentFatigueLimit: 64.0406 MPa
checks:
  butt-tension: not-applicable
  butt-compression: not-applicable
  butt-shear: not-applicable
  butt-combined: not-applicable
  butt-plate: not-applicable
  butt-root: not-applicable
  fillet-metal: pass
  fillet-fusion: pass
  fillet-overlap: not-applicable
  fillet-variable-load: pass
  spot-shear: not-applicable
  spot-tension: not-applicable
  spot-tear-out: not-applicable
  spot-diameter: not-applicable
  spot-pitch: not-applicable
  spot-end-distance: not-applicable
  spot-edge-distance: not-applicable
  fatigue-parent: pass
  fatigue-weld: not-checked
  fillet-min-leg[left]: pass
  fillet-max-leg[left]: pass
  fillet-min-length[left]: pass
  fillet-max-length[left]: not-applicable
  fillet-min-leg[right]: pass
  fillet-max-leg[right]: pass
  fillet-min-length[right]: pass
  fillet-max-length[right]: not-applicable
