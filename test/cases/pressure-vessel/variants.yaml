no-heads:
  base: horizontal-cold-vacuum
  change: { heads: null }
  computed: { bucklingLength: 6000 mm, equivalentLength: 6000 mm }
  checks: { head-pressure: not-checked, head-external-pressure: not-checked, head-flange: not-applicable }

thick-plate:
  base: horizontal-cold-vacuum
  origin: Ст3 over 20 mm has 140 MPa, and the thinner head keeps 154
  change: { shell.thickness: 22 mm }
  computed: { allowableStress: 140 MPa, "headAllowableStress[end]": 154 MPa }

hotter-than-the-tables:
  base: horizontal-passes
  change: { temperature: 420 degC, supports.ringInertia: null }
  checks: { material-limits: pass, shell-pressure: out-of-range, support-ring: out-of-range, tank-size: pass }

unlisted-steel:
  base: horizontal-passes
  change: { material: { grade: 15К, allowableStress: 130 MPa } }
  computed: { allowableStress: 130 MPa, modulus: null }
  checks:
    material-limits: pass
    shell-pressure: pass
    shell-external-pressure: not-checked
    opening-reinforcement[manhole]: not-checked

thick-shell:
  base: vertical-vacuum
  change: { shell.thickness: 110 mm }
  checks: { shell-external-pressure: out-of-range, "nozzle-wall[side]": out-of-range }

nozzle-of-hopeless-steel:
  base: horizontal-passes
  change: { nozzles.gauge.allowableStress: 10 MPa, pressure: 25 MPa }
  checks: { "nozzle-wall[gauge]": fail }

unloaded:
  base: vertical-vacuum
  change: { externalPressure: null }
  invalid: nothing loads the vessel

nozzle-on-a-flat-head:
  base: vertical-vacuum
  change: { nozzles.drain.location: lid }
  invalid: the name of a convex head

nozzle-on-an-unknown-head:
  base: vertical-vacuum
  change: { nozzles.drain.location: top }
  invalid: the name of a convex head

head-named-shell:
  base: vertical-vacuum
  change: { heads.shell: { type: flat, thickness: 20 mm } }
  invalid: give the head another

corroded-away:
  base: horizontal-passes
  change: { shell.thickness: 2.5 mm }
  invalid: thicker than its allowances

unknown-grade:
  base: horizontal-passes
  change: { material.grade: 15К }
  invalid: the tables do not list this grade

flange-of-hopeless-steel:
  base: horizontal-passes
  origin: p exceeds 2·[σ], so no thickness of the flange would do
  change: { material.allowableStress: 10 MPa, pressure: 25 MPa, heads.end.flangeLength: 300 mm }
  computed: { "flangeRequiredThickness[end]": null }
  checks: { "head-flange[end]": fail }
