origin: own design; a small bevel box packed with grease
component:
  kind: reducer-housing
  stages:
    main: { transmission: bevel-gear, module: 3 mm, pitchLineSpeed: 1.2 m/s }
  onePiece: true
  wallThickness: 9 mm
  footThickness: 22 mm
  lubrication: { type: grease, dropPoint: 60 degC }
  bolts:
    feet: { role: foundation, size: M12, flangeWidth: 35 mm, wallDistance: 20 mm }
  shafts:
    output:
      { seatDiameter: 72 mm, lubrication: { type: splash }, cap: { screws: { size: M10, count: 4 }, thickness: 9 mm } }
computed:
  requiredWallThickness: 8 mm
  requiredFootThickness: 21.15 mm
  requiredFlangeWidth[feet]: 33 mm
  requiredWallDistance[feet]: 18 mm
  pitchLineSpeed: 1.2 m/s
  requiredBottomClearance: 15 mm
  requiredCapScrewDiameter[output]: 10 mm
  requiredCapScrewCount[output]: 4
checks:
  wall-thickness: pass
  cover-thickness: not-applicable
  flange-thickness: not-applicable
  cover-flange-thickness: not-applicable
  joint-gasket: not-applicable
  joint-roughness: not-applicable
  joint-pins: not-applicable
  foot-thickness: pass
  bolt-diameter[feet]: not-applicable
  flange-width[feet]: pass
  bolt-wall-distance[feet]: pass
  wall-clearance: not-checked
  shaft-clearance: not-applicable
  support-clearance: not-applicable
  pinion-width[main]: not-applicable
  input-shaft: not-applicable
  bath-speed: not-applicable
  oil-volume: not-applicable
  bottom-clearance: not-applicable
  grease-drop-point: fail
  bearing-splash[output]: fail
  equal-seats[output]: not-applicable
  cap-screw-diameter[output]: pass
  cap-screw-count[output]: pass
  cap-thickness[output]: pass
  ring-recess[output]: not-applicable
  floating-shafts: not-applicable
  worm-span: not-applicable
  worm-axis-height: not-applicable
  worm-housing-width: not-applicable
  worm-bore-clearance: not-applicable
