origin: own design; the worm's own centre distance governs the wall, one stage states no speed or module, and no shaft floats
component:
  kind: reducer-housing
  stages:
    first: { transmission: worm-gear, centerDistance: 200 mm }
    second:
      {
        transmission: cylindrical-gear,
        toothType: herringbone,
        centerDistance: 250 mm,
        module: 4 mm,
        pitchLineSpeed: 0.5 m/s,
      }
  wallThickness: 11 mm
  cover: { wallThickness: 9 mm }
  joint: { gasket: false }
  clearances: { bottom: 40 mm }
  shafts:
    output: { seatDiameter: 150 mm, lubrication: { type: splash } }
  worm: { bearingBore: 50 mm, bearings: fixed-floating, axisHeight: 110 mm, seatDiameter: 130 mm, housingWidth: 136 mm }
computed:
  centerDistance: 250 mm
  requiredWallThickness: 10 mm
  requiredCoverThickness: 8.4 mm
  requiredFlangeThickness: 16.5 mm
  requiredCoverFlangeThickness: 13.5 mm
  requiredFootThickness: 25.85 mm
  requiredFloatingShafts: 1
  requiredAxisHeight: 100 mm
checks:
  wall-thickness: pass
  cover-thickness: pass
  flange-thickness: not-checked
  cover-flange-thickness: not-checked
  joint-gasket: pass
  joint-roughness: not-checked
  joint-pins: not-checked
  foot-thickness: not-checked
  wall-clearance: not-checked
  shaft-clearance: not-applicable
  support-clearance: not-applicable
  pinion-width[first]: not-applicable
  pinion-width[second]: not-applicable
  input-shaft: not-applicable
  bath-speed: not-checked
  oil-volume: not-checked
  bottom-clearance: not-checked
  grease-drop-point: not-applicable
  bearing-splash[output]: not-checked
  equal-seats[output]: not-applicable
  cap-screw-diameter[output]: not-applicable
  cap-screw-count[output]: not-applicable
  cap-thickness[output]: not-applicable
  ring-recess[output]: not-applicable
  floating-shafts: fail
  worm-span: not-applicable
  worm-axis-height: pass
  worm-housing-width: pass
  worm-bore-clearance: fail
