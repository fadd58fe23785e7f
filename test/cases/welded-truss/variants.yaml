redundant-on-two-pins:
  base: example-fig-4-5
  origin: the second pin compresses the lower chord by its mean force
  change: { nodes.n14.support: pin }
  computed: { "force[m2-5]": -100000 N, "force[m5-8]": 100000 N, "force[m6-7]": -400000 N, "reaction[n14]": 200000 N }
  checks: { "stability[m2-5]": fail }

redundant-on-three-supports:
  base: example-fig-4-5
  change: { nodes.n8.support: roller }
  computed: { "reaction[n2]": 86949.6 N, "reaction[n8]": 226101 N, "force[m6-7]": 52201.6 N, "force[m6-8]": -124522 N }

both-ends-eccentric:
  base: bracket-fails
  origin: the larger of the two shares is added to the given moment
  change: { nodes.b.eccentricity: 20 mm, nodes.c.eccentricity: 10 mm, members.ec.bendingMoment: 1 kN*m }
  computed:
    nodeMoment[b]: 0 N*mm
    nodeMoment[c]: 1.7e+06 N*mm
    bendingMoment[ec]: 2.53403e+06 N*mm
    bendingMoment[dc]: 165968 N*mm
    bendingMoment[ab]: null
    stabilityStress[ec]: 342.319 MPa
  checks: { "stability[ec]": fail }

load-along-the-chord:
  base: bracket-fails
  origin: the load adds to the pull of the chord, so the vector sum governs
  change: { nodes.c.horizontalLoad: 60 kN, nodes.c.weld: { leg: 6 mm, length: 400 mm, count: 2 } }
  computed: { "chordForceDifference[c]": 120000 N, "legStress[c]": 55.9017 MPa }
  checks: { "node-weld[c]": pass, "node-weld-size[c]": pass }

weld-at-a-node-without-chords:
  base: bracket-fails
  change: { nodes.d.load: 30 kN, nodes.d.weld: { leg: 9 mm, length: 100 mm } }
  computed: { "chordForceDifference[d]": 0 N, "legStress[d]": 9.25926 MPa, "minimumLeg[d]": 5 mm }
  checks: { "node-weld[d]": pass, "node-weld-size[d]": pass }

short-node-weld:
  base: example-fig-4-5
  change: { nodes.n4.weld.length: 49 mm, nodes.n7.weld.length: 50 mm }
  checks: { "node-weld-size[n4]": fail, "node-weld-size[n7]": pass }

gusset-too-thick-for-the-chord:
  base: example-fig-4-5
  change: { gussetThickness: 20 mm, sections.L90x6.thickness: 4.5 mm }
  computed: { "minimumLeg[n5]": 6 mm }
  checks: { "node-weld-size[n5]": out-of-range, "member-weld-size[m5-6]": out-of-range }

unequal-angles:
  base: example-fig-4-5
  origin: with 0.6 at the heel the toe governs
  change: { sections.L63x5.heelShare: 0.6 }
  computed: { "legStress[m3-5]": 126.269 MPa }
  checks: { "member-weld[m3-5]": pass }

legs-of-two-sizes:
  base: example-fig-4-5
  origin: the larger leg sets the penetration factor
  change: { members.m2-3.heelWeld.leg: 9 mm, members.m12-14.toeWeld.leg: 7.5 mm }
  computed: { "legStressLimit[m2-3]": 144 MPa, "legStressLimit[m12-14]": 162 MPa }
  checks: { "member-weld-size[m2-3]": pass, "member-weld-size[m12-14]": fail }

factors-of-the-designer:
  base: example-fig-4-5
  origin: a given service factor replaces the 0.8 of a slender strut
  change: { members.m5-6.serviceFactor: 1, members.m5-6.lengthFactor: 1 }
  computed:
    slenderness[m5-6]: 152.613
    normalStressLimit[m5-6]: 240 MPa
    stabilityLimit[m5-6]: 240 MPa
    stabilityLimit[m9-11]: 192 MPa

stocky-web-of-angles:
  base: override-one-row
  origin: below a slenderness of 60 the 0.8 does not apply
  change: { members.diagonal.force: -300 kN, members.diagonal.length: 1.7 m }
  computed:
    slenderness[diagonal]: 59.1304
    stabilityLimit[diagonal]: 323 MPa
    slendernessLimit[diagonal]: 168.362
  checks: { "stability[diagonal]": pass }

service-factor-only-lowers-a-tube:
  base: tubes-given-forces
  change: { members.first.serviceFactor: 1, members.third.serviceFactor: 0.7 }
  computed: { "normalStressLimit[first]": 284.75 MPa, "normalStressLimit[third]": 234.5 MPa }

idle-tube:
  base: tubes-given-forces
  change: { members.third.force: 0 kN }
  computed: { "slendernessLimit[third]": 200 }
  checks:
    tube-joint[third]: not-applicable
    member-weld[third]: not-applicable
    stability[third]: not-applicable

stocky-tube:
  base: tubes-given-forces
  change: { members.top-mid.length: 1 m, members.top-mid.effectiveLengthY: 1 m }
  computed: { "wallRatioLimit[top-mid]": 29.7572 }
  checks: { "wall-stability[top-mid]": pass }

beyond-eulers-force:
  base: tubes-given-forces
  origin: the moment is no longer magnified
  change: { members.top-mid.length: 7 m }
  computed: { "stabilityStress[top-mid]": 702.663 MPa, "slendernessLimit[top-mid]": 120 }
  checks: { "stability[top-mid]": fail }

beyond-the-buckling-curve:
  base: tubes-given-forces
  change: { members.second.length: 7 m }
  computed: { "bucklingFactor[second]": null, "slendernessLimit[second]": 150 }
  checks: { "stability[second]": out-of-range, "slenderness[second]": fail }

custom-section:
  base: tubes-given-forces
  change:
    sections.pipe: { type: custom, area: 5.09 cm2, radiusX: 19.1 mm, radiusY: 25 mm, thickness: 3 mm }
    members.third.jointCapacity: null
    members.third.weld: { leg: 3 mm, length: 40 mm }
  computed: { "slenderness[third]": 130.89, "legStress[third]": 333.333 MPa, "wallRatio[second]": null }
  checks:
    wall-stability[second]: not-applicable
    tube-joint[second]: not-applicable
    member-weld[third]: fail
    member-weld-size[third]: pass

welded-chord:
  base: tubes-given-forces
  change: { members.bottom.weld: { leg: 4 mm, length: 320 mm } }
  computed: { "legStress[bottom]": 273.438 MPa }
  checks: { "member-weld[bottom]": fail, "member-weld-size[bottom]": pass }

mechanism:
  base: example-fig-4-5
  change: { members.m5-6: null }
  invalid: the truss is a mechanism

on-rollers-alone:
  base: example-fig-4-5
  change: { nodes.n2.support: roller }
  invalid: the truss is a mechanism

stray-node:
  base: bracket-fails
  change: { nodes.f: { x: 9 m, y: 0 m } }
  invalid: node f can move

unknown-section:
  base: bracket-fails
  change: { members.ab.section: L90 }
  invalid: there is no section L90

unknown-start:
  base: bracket-fails
  change: { members.ab.start: z }
  invalid: there is no node z

unknown-end:
  base: bracket-fails
  change: { members.ab.end: z }
  invalid: there is no node z

ends-at-one-point:
  base: bracket-fails
  change: { nodes.e.x: 200 cm }
  invalid: both ends lie at one point

member-named-as-a-node:
  base: bracket-fails
  change: { members.a: { start: a, end: d, role: web, section: web } }
  invalid: a node has this name too

force-beside-nodes:
  base: bracket-fails
  change: { members.ab.force: 10 kN }
  invalid: members.ab.force has no use

no-gusset:
  base: bracket-fails
  change: { gussetThickness: null }
  invalid: gussetThickness is missing

heel-without-a-toe:
  base: bracket-fails
  change: { members.ad.toeWeld: null }
  invalid: members.ad.toeWeld is missing

plate-without-a-support:
  base: bracket-fails
  change: { nodes.d.base: { area: 200 cm2, bearingResistance: 8 MPa } }
  invalid: nodes.d.base has no use

solid-tube:
  base: tubes-given-forces
  change: { sections.pipe.width: 12 mm }
  invalid: make the tube wider

radius-in-the-wrong-unit:
  base: tubes-given-forces
  change: { sections.pipe.radiusX: 19.1 cm }
  invalid: a radius of gyration cannot reach

bent-member-beyond-the-steel-table:
  base: override-one-row
  origin: С245 ends at 20 mm, so giving the missing section modulus would not help
  change:
    material: { grade: С245 }
    sections.L125x12.thickness: 22 mm
    members.bottom.force: -500 kN
    members.bottom.bendingMoment: 5 kN*m
  computed: { "stress[bottom]": null, "slendernessLimit[bottom]": 120 }
  checks: { "strength[bottom]": out-of-range, "stability[bottom]": out-of-range }
