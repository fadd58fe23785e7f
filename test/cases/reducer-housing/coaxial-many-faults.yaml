origin: own design; a fast coaxial reducer drawn too lightly
component:
  kind: reducer-housing
  stages:
    fast:
      {
        transmission: cylindrical-gear,
        centerDistance: 280 mm,
        module: 3 mm,
        pitchLineSpeed: 16 m/s,
        faceWidth: 70 mm,
        pinionWidth: 73 mm,
        split: true,
      }
    slow:
      {
        transmission: cylindrical-gear,
        centerDistance: 280 mm,
        module: 5 mm,
        pitchLineSpeed: 5 m/s,
        faceWidth: 140 mm,
        pinionWidth: 146 mm,
      }
  power: 75 kW
  wallThickness: 8 mm
  flangeThickness: 10 mm
  footThickness: 16 mm
  cover: { wallThickness: 7 mm, flangeThickness: 10 mm }
  joint: { gasket: true, roughness: 3.2 um, pins: 0 }
  bolts:
    feet: { role: foundation, size: M20, flangeWidth: 42 mm, wallDistance: 20 mm }
    bosses: { role: bearing, size: M12 }
  clearances: { wall: 6 mm, bottom: 15 mm, shaft: 10 mm, innerSupport: 4 mm }
  lubrication: { oilVolume: 18 l }
  inputShaftDiameter: 50 mm
  motorShaftDiameter: 70 mm
  shafts:
    middle:
      seatDiameter: 130 mm
      otherSeatDiameter: 140 mm
      lubrication: { type: splash }
      floating: true
      ringRecess: 6 mm
      cap: { screws: { size: M10, count: 4 }, thickness: 7 mm }
    output: { seatDiameter: 200 mm, cap: { screws: { size: M16, count: 6 } } }
computed:
  centerDistance: 280 mm
  requiredWallThickness: 10 mm
  requiredCoverThickness: 8.6 mm
  requiredFlangeThickness: 12 mm
  requiredCoverFlangeThickness: 10.5 mm
  requiredFootThickness: 18.8 mm
  requiredBoltDiameter[feet]: 20.4 mm
  requiredFlangeWidth[feet]: 48 mm
  requiredWallDistance[feet]: 25 mm
  requiredBoltDiameter[bosses]: 14 mm
  requiredFlangeWidth[bosses]: 33 mm
  requiredWallDistance[bosses]: 18 mm
  requiredPinionWidth[fast]: 75.6 mm
  pitchLineSpeed: 16 m/s
  requiredOilVolume: 26.25 l
  requiredBottomClearance: 25 mm
  requiredCapScrewDiameter[middle]: 12 mm
  requiredCapScrewCount[middle]: 6
  requiredFloatingShafts: 2
checks:
  wall-thickness: fail
  cover-thickness: fail
  flange-thickness: fail
  cover-flange-thickness: fail
  joint-gasket: fail
  joint-roughness: fail
  joint-pins: fail
  foot-thickness: fail
  bolt-diameter[feet]: fail
  flange-width[feet]: fail
  bolt-wall-distance[feet]: fail
  bolt-diameter[bosses]: fail
  flange-width[bosses]: not-checked
  bolt-wall-distance[bosses]: not-checked
  wall-clearance: fail
  shaft-clearance: fail
  support-clearance: fail
  pinion-width[fast]: fail
  pinion-width[slow]: out-of-range
  input-shaft: fail
  bath-speed: fail
  oil-volume: fail
  bottom-clearance: fail
  grease-drop-point: not-applicable
  bearing-splash[middle]: fail
  equal-seats[middle]: fail
  cap-screw-diameter[middle]: fail
  cap-screw-count[middle]: fail
  cap-thickness[middle]: fail
  ring-recess[middle]: fail
  bearing-splash[output]: not-applicable
  equal-seats[output]: not-applicable
  cap-screw-diameter[output]: out-of-range
  cap-screw-count[output]: out-of-range
  cap-thickness[output]: not-checked
  ring-recess[output]: not-applicable
  floating-shafts: fail
  worm-span: not-applicable
  worm-axis-height: not-applicable
  worm-housing-width: not-applicable
  worm-bore-clearance: not-applicable
