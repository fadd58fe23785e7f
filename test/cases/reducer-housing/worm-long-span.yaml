origin: own design; a worm below the wheel, too long for opposed ball bearings
component:
  kind: reducer-housing
  stages:
    main: { transmission: worm-gear, centerDistance: 250 mm, module: 10 mm, pitchLineSpeed: 2.4 m/s }
  power: 10 kW
  wallThickness: 13 mm
  cover: { wallThickness: 11 mm }
  joint: { gasket: false }
  lubrication: { oilVolume: 7 l }
  shafts:
    wheel: { seatDiameter: 140 mm, lubrication: { type: splash } }
  worm:
    {
      bearingBore: 60 mm,
      bearings: opposed-ball,
      span: 360 mm,
      axisHeight: 105 mm,
      seatDiameter: 150 mm,
      housingWidth: 140 mm,
    }
computed:
  centerDistance: 250 mm
  requiredWallThickness: 12 mm
  requiredCoverThickness: 10 mm
  requiredFlangeThickness: 19.5 mm
  requiredCoverFlangeThickness: 16.5 mm
  requiredFootThickness: 30.55 mm
  pitchLineSpeed: 2.4 m/s
  requiredOilVolume: 3.5 l
  requiredBottomClearance: 50 mm
  maxWormSpan: 240 mm
  requiredAxisHeight: 120 mm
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
  pinion-width[main]: not-applicable
  input-shaft: not-applicable
  bath-speed: not-applicable
  oil-volume: pass
  bottom-clearance: not-applicable
  grease-drop-point: not-applicable
  bearing-splash[wheel]: fail
  equal-seats[wheel]: not-applicable
  cap-screw-diameter[wheel]: not-applicable
  cap-screw-count[wheel]: not-applicable
  cap-thickness[wheel]: not-applicable
  ring-recess[wheel]: not-applicable
  floating-shafts: not-applicable
  worm-span: fail
  worm-axis-height: fail
  worm-housing-width: fail
  worm-bore-clearance: fail
