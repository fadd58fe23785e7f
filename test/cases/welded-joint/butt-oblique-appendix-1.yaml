origin: own design, a 60 degree butt; the resistances are those of the textbook's appendix 1 for 14Г2
component:
  kind: welded-joint
  type: butt
  material: { grade: 14Г2 }
  thickness: 10 mm
  butt: { width: 300 mm, backWeld: true, angle: 60 deg }
  force: 840 kN
printed:
  buttTensionLimit: [250 MPa, 1.5%]
  shearStressLimit: [170 MPa, 1.1%]
computed:
  designResistance: 290 MPa
  normalStressLimit: 290 MPa
  shearStressLimit: 168.2 MPa
  buttTensionLimit: 246.5 MPa
  buttCompressionLimit: 290 MPa
  weldLength: 326.41 mm
  tensileStress: 222.867 MPa
  compressiveStress: 0 MPa
  shearStress: 128.672 MPa
  plateStress: 280 MPa
checks:
  butt-tension: pass
  butt-compression: not-applicable
  butt-shear: pass
  butt-combined: not-applicable
  butt-plate: pass
  butt-root: pass
  fillet-metal: not-applicable
  fillet-fusion: not-applicable
  fillet-min-leg: not-applicable
  fillet-max-leg: not-applicable
  fillet-min-length: not-applicable
  fillet-max-length: not-applicable
  fillet-overlap: not-applicable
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
