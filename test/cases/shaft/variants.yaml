brief-overload:
  base: lasting-overload
  change: { spectrum.heavy.timeShare: 0.001, spectrum.empty.timeShare: 0.949 }
  computed: { overloadCycles: 36000, "lifeFactor[wheel]": 1.15793 }
  checks: { design-torque: pass }

overload-is-no-peak-factor:
  base: lasting-overload
  change: { peakFactor: null }
  computed: { "peakStress[wheel]": null }
  checks: { "static-strength[wheel]": not-checked }

life-without-a-spectrum:
  base: lasting-overload
  change: { spectrum: null, requiredLife: 100 h }
  computed: { overloadCycles: 0, "lifeFactor[wheel]": 1.4938, "safetyFactor[wheel]": 6.55663 }
  checks: { design-torque: not-applicable }

tabulated-size-factors-of-alloy-steel:
  base: example-5-1-4
  change: { sections.shoulder.sizeFactor: null }
  computed:
    bendingConcentration[shoulder]: 2.88095
    torsionConcentration[shoulder]: 2.42857
    safetyFactor[shoulder]: 2.48824
  checks: { "fatigue[shoulder]": pass }

steel-beyond-the-fatigue-tables:
  base: example-5-1-4
  change: { material.grade: 30ХГТ }
  computed: { allowableBendingStress: 90 MPa, "safetyFactor[wheel]": null, "lifeFactor[wheel]": null }
  checks: { "fatigue[wheel]": out-of-range, "fatigue[bearing]": out-of-range, "combined-stress[wheel]": pass }

steel-below-every-table:
  base: example-5-1-4
  change:
    material:
      type: carbon-steel
      tensileStrength: 380 MPa
      yieldStrength: 220 MPa
      bendingEndurance: 170 MPa
      torsionEndurance: 100 MPa
      bendingAsymmetry: 0
      torsionAsymmetry: 0
    reversing: true
  computed:
    allowableBendingStress: null
    torqueFactor: null
    reducedMoment[wheel]: null
    allowablePeakStress: 132 MPa
  checks: { "fatigue[wheel]": out-of-range, "combined-stress[wheel]": out-of-range }

st5-by-the-largest-section:
  base: example-5-1-4
  change: { material.grade: Ст5, safetyBasis: high }
  computed: { allowablePeakStress: 162 MPa, requiredSafety: 1.5, "safetyFactor[bearing]": 1.36774 }
  checks: { "fatigue[bearing]": fail }

carburizing-steel-on-rough-loads:
  base: example-5-1-4
  change: { material.grade: 12ХН3А, safetyBasis: low }
  computed: { allowablePeakStress: 420 MPa, requiredSafety: 2.5, "safetyFactor[bearing]": 2.00067 }
  checks: { "fatigue[bearing]": fail }

low-step:
  base: example-5-1-4
  change: { sections.shoulder.fillet.radius: 6 mm }
  computed:
    bendingConcentration[shoulder]: 2.35417
    torsionConcentration[shoulder]: 2.0625
    safetyFactor[shoulder]: 3.024

fillet-between-blocks:
  base: example-5-1-4
  change: { sections.shoulder.fillet: { radius: 0.75 mm, shoulderDiameter: 56 mm } }
  computed:
    bendingConcentration[shoulder]: 3.15104
    torsionConcentration[shoulder]: 2.80208
    safetyFactor[shoulder]: 2.25832

step-too-high-for-its-fillet:
  base: example-5-1-4
  change: { sections.shoulder.fillet: { radius: 1 mm, shoulderDiameter: 62 mm } }
  computed: { "safetyFactor[shoulder]": null }
  checks: { "fatigue[shoulder]": out-of-range }

plain-polished-section:
  base: example-5-1-4
  change: { sections.shoulder.fillet: null, sections.shoulder.roughness: 0.32 um }
  computed:
    bendingConcentration[shoulder]: 1.25
    torsionConcentration[shoulder]: 1.25
    safetyFactor[shoulder]: 5.53053

too-rough:
  base: example-5-1-4
  change: { sections.shoulder.roughness: 25 um }
  computed: { "safetyFactor[shoulder]": null }
  checks: { "fatigue[shoulder]": out-of-range }

hardening-replaces-the-surface-factor:
  base: example-5-1-4
  change:
    sections.shoulder.roughness: 25 um
    sections.shoulder.hardeningFactor: 1.5
    sections.bearing.hardeningFactor: 1.25
  computed:
    bendingConcentration[shoulder]: 1.52778
    torsionConcentration[shoulder]: 1.26389
    safetyFactor[shoulder]: 4.68029
    bendingConcentration[bearing]: 3.70667
  checks: { "fatigue[shoulder]": pass }

hollow-involute-splines:
  base: example-5-1-4
  change:
    peakFactor: 2
    sections.shoulder.fillet: null
    sections.shoulder.bore: 25 mm
    sections.shoulder.axialForce: 20000 N
    sections.shoulder.spline: { profile: involute, rootDiameter: 45.6 mm }
  computed:
    sectionModulus[shoulder]: 10104.3 mm3
    polarSectionModulus[shoulder]: 17250.5 mm3
    requiredDiameter[shoulder]: 47.1194 mm
    peakStress[shoulder]: 234.866 MPa
    bendingConcentration[shoulder]: 2.375
    torsionConcentration[shoulder]: 2.1875
    safetyFactor[shoulder]: 2.33107
  checks: { "combined-stress[shoulder]": fail }

beyond-100-mm-only-a-fit-is-rated:
  base: example-5-1-4
  change:
    sections.wheel.diameter: 120 mm
    sections.wheel.sizeFactor: null
    sections.bearing.diameter: 120 mm
    sections.bearing.roughness: 1.25 um
    sections.bearing.bearingClass: 5
  computed:
    bendingConcentration[bearing]: 4.93333
    torsionConcentration[bearing]: 3.4
    safetyFactor[bearing]: 20.24
  checks: { "fatigue[wheel]": out-of-range, "fatigue[bearing]": pass, "bearing-seat-roughness[bearing]": pass }

small-bearing-seat:
  base: example-5-1-4
  change:
    sections.bearing.diameter: 17 mm
    sections.bearing.roughness: 0.63 um
    sections.bearing.bearingClass: 4
  computed: { "bendingConcentration[bearing]": 3.75 }
  checks: { "bearing-seat-diameter[bearing]": not-applicable, "bearing-seat-roughness[bearing]": fail }

bearing-chamfer-below-the-table:
  base: example-5-1-4
  change: { sections.shoulder.fillet.bearingChamfer: 0.5 mm }
  checks: { "fillet-bearing[shoulder]": out-of-range }

twist-without-a-model:
  base: example-5-1-4
  change: { twist: { allowable: 1 deg } }
  computed: { twistPerMetre: null }
  checks: { twist: not-checked }

thrust-face-to-face:
  base: output-shaft-passes
  change: { axialFixing: face-to-face, loads.wheel.axialDirection: left }
  computed: { "axialReaction[left]": 784.824 N, "axialReaction[right]": 0 N, "radialReaction[left]": 5685.99 N }

thrust-of-a-reversing-drive:
  base: output-shaft-passes
  change: { axialFixing: face-to-face, reversing: true }
  computed:
    axialReaction[left]: 784.824 N
    axialReaction[right]: 784.824 N
    torsionAmplitude[wheel]: 11.9253 MPa

thrust-on-the-fixed-support:
  base: output-shaft-passes
  change: { axialFixing: fixed-left, reversing: true }
  computed: { "axialReaction[left]": 784.824 N, "axialReaction[right]": 0 N }

gear-with-stated-forces:
  base: output-shaft-passes
  change:
    loads.wheel.helixAngle: null
    loads.wheel.radialForce: -400 N
    loads.wheel.axialForce: 1300 N
    loads.wheel.angle: 35 deg
  computed:
    reactionY[left]: -186.457 N
    reactionZ[left]: -2384.3 N
    bendingMoment[wheel]: 247.215 N*m
    maxDeflection: 0.00279275 mm

torque-split-between-two-couplings:
  base: output-shaft-passes
  change:
    loads.coupling.torque: 300 N*m
    loads.take-off:
      { element: coupling, position: 278 mm, role: output, torque: 170 N*m, couplingType: chain, pitchDiameter: 100 mm }
  computed:
    torqueImbalance: 2.08333 %
    couplingForce[take-off]: 868.085 N
    radialReaction[right]: 4223.28 N
    torque[wheel]: 306.383 N*m
    torque[right-shoulder]: 173.617 N*m
    bendingMoment[wheel]: 214.732 N*m
    slope[wheel]: 1.406e-05 rad
    twistPerMetre: 0.20606 deg

axle-without-torque:
  base: output-shaft-passes
  change: { loads: { drum: { element: force, position: 207 mm, force: 9000 N, angle: 270 deg } } }
  computed:
    torqueImbalance: null
    twistAngle: null
    reactionZ[left]: 4500 N
    safetyFactor[wheel]: 5.08947
    maxDeflection: 0.0029638 mm
  checks: { twist: not-checked, deflection: not-applicable, "fatigue[end-shoulder]": not-applicable }

hollow-segment:
  base: output-shaft-passes
  change: { segments.wheel-seat.bore: 30 mm }
  computed:
    sectionModulus[wheel]: 17300.5 mm3
    requiredDiameter[wheel]: 43.4284 mm
    maxDeflection: 0.00299401 mm
    twistAngle: 0.0660807 deg

worm-without-its-module:
  base: worm-shaft-short-life
  change: { loads.worm.module: null }
  checks: { "worm-deflection[worm]": not-checked }

third-support:
  base: output-shaft-passes
  change: { supports.middle: { position: 200 mm } }
  invalid: exactly two supports

coinciding-supports:
  base: output-shaft-passes
  change: { supports.left.position: 271 mm }
  invalid: the supports coincide

gap-between-segments:
  base: output-shaft-passes
  change: { segments.end.end: 80 mm }
  invalid: no gap or overlap

load-off-the-shaft:
  base: output-shaft-passes
  change: { loads.coupling.position: -10 mm }
  invalid: lies off the shaft

torques-out-of-balance:
  base: output-shaft-passes
  change: { loads.coupling.torque: 450 N*m }
  invalid: agree within 5 %

coupling-of-unknown-load:
  base: output-shaft-passes
  change: { loads.coupling.couplingType: tyre }
  invalid: give this one's force

thrust-without-a-direction:
  base: output-shaft-passes
  change: { loads.wheel.axialDirection: null }
  invalid: axialDirection is missing

module-on-a-gear:
  base: output-shaft-passes
  change: { loads.wheel.module: 2 mm }
  invalid: module has no use

moment-stated-beside-a-model:
  base: output-shaft-passes
  change: { sections.wheel.bendingMoment: 200 N*m }
  invalid: bendingMoment has no use

fillet-away-from-a-step:
  base: output-shaft-passes
  change: { sections.end-shoulder.position: 60 mm }
  invalid: shoulderDiameter is missing

keyway-through-the-wall:
  base: example-5-1-4
  change: { sections.wheel.bore: 48 mm }
  invalid: cuts through this section

keyway-beside-a-thread:
  base: example-5-1-4
  change: { sections.wheel.thread: { rootDiameter: 57 mm } }
  invalid: at most one of keyway

tabulated-yield-above-the-given-strength:
  base: example-5-1-4
  change: { material.tensileStrength: 750 MPa }
  invalid: exceeds the tensile strength

endurance-above-the-strength:
  base: example-5-1-4
  change: { material.bendingEndurance: 1100 MPa }
  invalid: must lie below the tensile strength

life-too-short-for-fatigue:
  base: lasting-overload
  change: { requiredLife: 100 h }
  invalid: fatigue is rated from 50 000

bore-wider-than-the-segment-before:
  base: output-shaft-passes
  change: { segments.wheel-seat.bore: 55 mm, sections.wheel.keyway: null }
  invalid: no metal joins this segment

bore-wider-than-the-segment-after:
  base: output-shaft-passes
  change: { segments.collar.bore: 57 mm }
  invalid: no metal joins this segment

keyway-without-walls:
  base: output-shaft-passes
  origin: 1 mm below the top of a 60 mm section the chord is 2·√(1·59) = 15.4 mm, and the key is 18 mm wide
  change: { sections.wheel.keyway.depth: 1 mm }
  invalid: with no walls

tabulated-bending-endurance-of-a-stronger-steel:
  base: example-5-1-4
  origin: the table's 450 MPa is 0.75 of this strength, where the source's ratio ends at 0.6
  change: { material.tensileStrength: 600 MPa, material.yieldStrength: 400 MPa, material.torsionEndurance: 150 MPa }
  invalid: give material.bendingEndurance too

tabulated-torsion-endurance-of-a-stronger-steel:
  base: example-5-1-4
  origin: the table's 250 MPa is 0.42 of this strength, where the source's ratio ends at 0.3
  change: { material.tensileStrength: 600 MPa, material.yieldStrength: 400 MPa, material.bendingEndurance: 270 MPa }
  invalid: give material.torsionEndurance too
