origin: Киркач, Баласанян (1991), § 6.5, the reading of fig. 6.6, on an own design; cylindrical rollers wrongly given an axial load
component:
  kind: rolling-bearing
  bearing:
    {
      designation: NU 215,
      type: cylindrical-roller,
      bore: 75 mm,
      outerDiameter: 130 mm,
      width: 25 mm,
      dynamicRating: 130 kN,
      staticRating: 156 kN,
      limitingSpeed: 5300 rpm,
    }
  radialLoad: 9 kN
  axialLoad: 1.5 kN
  speed: 1500 rpm
  duty: moderate-reliable
  application: one-shift-partial
  temperature: 70 degC
  minLoadRatio: 0.4
  lubrication: { type: bath, workingViscosity: 10 mm2/s }
printed:
  requiredWorkingViscosity: [13.2 mm2/s, 2%]
computed:
  bore: 75 mm
  outerDiameter: 130 mm
  width: 25 mm
  bearingAxialLoad: 1500 N
  rotationFactor: 1
  radialFactor: 1
  axialFactor: 0
  loadFactor: 1.8
  temperatureFactor: 1
  spectrumFactor: 0.8
  equivalentLoad: 12960 N
  reliabilityFactor: 1
  dynamicRating: 130000 N
  requiredLife: 12000 h
  requiredRatingRatio: 8.12881
  requiredDynamicRating: 105349 N
  lifeRevolutions: 2176.68
  ratedLife: 24185.3 h
  staticRating: 156000 N
  staticLoad: 13500 N
  limitingSpeed: 5300 rpm
  speedParameter: 112500
  requiredWorkingViscosity: 13.4164 mm2/s
checks:
  life: pass
  static-capacity: pass
  shaft-fit: not-applicable
  limiting-speed: pass
  load-direction: fail
  axial-share: not-applicable
  life-in-range: not-applicable
  load-factor-in-range: not-applicable
  misalignment: not-applicable
  span: not-applicable
  thrust-speed: not-applicable
  grease-speed: not-applicable
  grease-temperature: not-applicable
  grease-water: not-applicable
  oil-viscosity: fail
  splash-speed: not-applicable
