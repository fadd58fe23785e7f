water-in-the-valve:
  base: control-valve-passes
  change: { inletTemperature: 300 degC }
  computed: { leakage: null }
  checks: { leakage: out-of-range, "leak-off[middle]": out-of-range, air-inleakage: pass }

beyond-table-10:
  base: wet-after-throttling
  change:
    { sections.third.viscosity: 0.03 mm2/s, sections.third.specificVolume: 2 m3/kg, sections.third.clearance: 2.5 mm }
  computed: { "reynolds[third]": null }
  checks: { "leak-off[third]": out-of-range }

rising-pressure:
  base: control-valve-passes
  change: { sections.inner.outletPressure: 24 MPa }
  invalid: the pressure must fall

equal-pressures:
  base: control-valve-passes
  change: { sections.inner.outletPressure: 0.096 MPa }
  invalid: another section ends at

no-sections:
  base: control-valve-passes
  change: { sections: {} }
  invalid: sections

merging-grooves:
  base: grooved-fails
  change: { sections.outer.grooves.width: 10 mm }
  invalid: the grooves leave no slot

merging-air-grooves:
  base: control-valve-passes
  change: { airSection.grooves: { slots: 6, width: 10 mm, depth: 2 mm } }
  invalid: the grooves leave no slot

no-vacuum:
  base: control-valve-passes
  change: { sections.middle.outletPressure: 110 kPa }
  invalid: no air is drawn

volume-without-viscosity:
  base: wet-after-throttling
  change: { sections.third.viscosity: null }
  invalid: viscosity is missing

fed-by-the-line:
  base: control-valve-passes
  origin: the next section passes more than arrives, so the leak-off is negative
  change: { sections.inner.clearance: 0.02 mm }
  computed: { leakage: 90.4343 kg/h, "leakOff[inner]": -98.0938 kg/h }
