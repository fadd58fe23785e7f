origin: own design; a two-stage reducer with a split first stage, every rule that applies holds
component:
  kind: reducer-housing
  stages:
    fast:
      {
        transmission: cylindrical-gear,
        centerDistance: 160 mm,
        module: 2 mm,
        pitchLineSpeed: 4.1 m/s,
        faceWidth: 32 mm,
        pinionWidth: 36 mm,
        split: true,
      }
    slow:
      {
        transmission: cylindrical-gear,
        toothType: spur,
        centerDistance: 250 mm,
        module: 4 mm,
        pitchLineSpeed: 1.7 m/s,
        faceWidth: 100 mm,
        pinionWidth: 108 mm,
      }
  power: 15 kW
  wallThickness: 10 mm
  flangeThickness: 16 mm
  footThickness: 25 mm
  cover: { wallThickness: 9 mm, flangeThickness: 14 mm }
  joint: { gasket: false, roughness: 1.25 um, pins: 2 }
  bolts:
    feet: { role: foundation, size: M20, flangeWidth: 50 mm, wallDistance: 26 mm }
    bosses: { role: bearing, size: M16, flangeWidth: 42 mm, wallDistance: 22 mm }
    rim: { role: flange, size: M12, flangeWidth: 34 mm, wallDistance: 19 mm }
  clearances: { wall: 12 mm, bottom: 45 mm, shaft: 40 mm }
  lubrication: { oilVolume: 9 l }
  inputShaftDiameter: 42 mm
  motorShaftDiameter: 48 mm
  shafts:
    input:
      seatDiameter: 90 mm
      otherSeatDiameter: 90 mm
      lubrication: { type: splash }
      floating: true
      ringRecess: 12 mm
      cap: { screws: { size: M10, count: 6 }, thickness: 10 mm }
    middle: { seatDiameter: 110 mm, lubrication: { type: splash }, floating: true }
    output:
      {
        seatDiameter: 150 mm,
        lubrication: { type: grease },
        cap: { screws: { size: M16, count: 6 }, thickness: 14 mm },
      }
computed:
  centerDistance: 250 mm
  requiredWallThickness: 9.25 mm
  requiredCoverThickness: 8 mm
  requiredFlangeThickness: 15 mm
  requiredCoverFlangeThickness: 13.5 mm
  requiredFootThickness: 23.5 mm
  requiredBoltDiameter[feet]: 19.5 mm
  requiredFlangeWidth[feet]: 48 mm
  requiredWallDistance[feet]: 25 mm
  requiredBoltDiameter[bosses]: 14 mm
  requiredFlangeWidth[bosses]: 40 mm
  requiredWallDistance[bosses]: 21 mm
  requiredBoltDiameter[rim]: 10 mm
  requiredFlangeWidth[rim]: 33 mm
  requiredWallDistance[rim]: 18 mm
  requiredPinionWidth[fast]: 34.88 mm
  requiredPinionWidth[slow]: 106 mm
  pitchLineSpeed: 4.1 m/s
  requiredOilVolume: 5.25 l
  requiredBottomClearance: 20 mm
  requiredCapScrewDiameter[input]: 10 mm
  requiredCapScrewCount[input]: 6
  requiredCapScrewDiameter[output]: 16 mm
  requiredCapScrewCount[output]: 6
  requiredFloatingShafts: 2
checks:
  wall-thickness: pass
  cover-thickness: pass
  flange-thickness: pass
  cover-flange-thickness: pass
  joint-gasket: pass
  joint-roughness: pass
  joint-pins: pass
  foot-thickness: pass
  bolt-diameter[feet]: pass
  flange-width[feet]: pass
  bolt-wall-distance[feet]: pass
  bolt-diameter[bosses]: pass
  flange-width[bosses]: pass
  bolt-wall-distance[bosses]: pass
  bolt-diameter[rim]: pass
  flange-width[rim]: pass
  bolt-wall-distance[rim]: pass
  wall-clearance: pass
  shaft-clearance: pass
  support-clearance: not-applicable
  pinion-width[fast]: pass
  pinion-width[slow]: pass
  input-shaft: pass
  bath-speed: pass
  oil-volume: pass
  bottom-clearance: pass
  grease-drop-point: not-applicable
  bearing-splash[input]: pass
  equal-seats[input]: pass
  cap-screw-diameter[input]: pass
  cap-screw-count[input]: pass
  cap-thickness[input]: pass
  ring-recess[input]: pass
  bearing-splash[middle]: pass
  equal-seats[middle]: not-applicable
  cap-screw-diameter[middle]: not-applicable
  cap-screw-count[middle]: not-applicable
  cap-thickness[middle]: not-applicable
  ring-recess[middle]: not-applicable
  bearing-splash[output]: not-applicable
  equal-seats[output]: not-applicable
  cap-screw-diameter[output]: pass
  cap-screw-count[output]: pass
  cap-thickness[output]: pass
  ring-recess[output]: not-applicable
  floating-shafts: pass
  worm-span: not-applicable
  worm-axis-height: not-applicable
  worm-housing-width: not-applicable
  worm-bore-clearance: not-applicable
