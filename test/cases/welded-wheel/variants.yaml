two-discs-welded-by-machine:
  base: disc-passes
  origin: 18·10⁶/(2·2·14·31416) and 18·10⁶/(2·3·0.9·9·31416); the weld takes 0.65 of the allowable stress
  change: { disc.count: 2, disc.weld: { leg: 9 mm, count: 3 }, welding.process: automatic }
  computed:
    discStress: 10.2314 MPa
    penetration: 0.9
    weldMetalStress: 11.7893 MPa
    weldMetalLimit: 94.6563 MPa
    minimumLeg: 8 mm
  checks: { hub-weld: pass, weld-size: pass }

penetrated-weld:
  base: disc-passes
  change: { disc.fullPenetration: true, disc.weld: null }
  computed: { penetration: null, metalResistance: null, weldMetalLimit: null, weldMetalStress: null, minimumLeg: null }
  checks: { hub-weld: pass, weld-size: not-applicable }

penetrated-weld-too-thin:
  base: disc-fails
  change: { disc.fullPenetration: true, disc.weld: null }
  checks: { hub-weld: fail, disc-shear: fail }

given-allowable-stress:
  base: disc-passes
  change: { material.allowableStress: 100 MPa }
  computed: { shearStressLimit: 58 MPa, weldMetalLimit: 60 MPa }

weld-metal-governs:
  base: disc-passes
  origin: 0.65·400/1.2 = 217 MPa exceeds the electrode's 180 MPa
  change: { material: { yieldStrength: 400 MPa }, requiredSafety: 1.2, welding.electrode: Э42А }
  computed: { allowableStress: 333.333 MPa, weldMetalLimit: 180 MPa, minimumLeg: 10 mm }
  checks: { weld-size: pass }

leg-too-small:
  base: disc-passes
  change: { disc.weld.leg: 8 mm }
  checks: { hub-weld: pass, weld-size: fail }

hub-thinner-than-the-disc:
  base: disc-passes
  origin: the hub allows 1.2·8 = 9.6 mm
  change: { hubThickness: 8 mm }
  computed: { minimumLeg: 6 mm }
  checks: { weld-size: fail }

hub-beyond-the-table-of-legs:
  base: disc-passes
  change: { hubThickness: 85 mm }
  checks: { hub-weld: pass, weld-size: out-of-range }

disc-beyond-its-steel:
  base: disc-passes
  change: { disc.thickness: 36 mm }
  checks: { hub-weld: out-of-range, disc-shear: out-of-range, weld-size: out-of-range }

four-solid-spokes:
  base: spokes-fail
  origin: one spoke still takes it all, and the steel is read at 40 mm
  change: { spokes.count: 4, spokes.width: 40 mm, spokes.thickness: 40 mm, material.grade: С255 }
  computed:
    allowableStress: 146.875 MPa
    spokeMoment: 2400 N*m
    spokeStress: 73.4694 MPa
    weldMetalStress: 129.212 MPa
  checks: { spoke-bending: pass, hub-weld: fail }

five-spokes:
  base: spokes-fail
  change: { spokes.count: 5 }
  computed: { spokeForce: 4266.67 N, spokeStress: 195.918 MPa }

tabulated-penetration:
  base: spokes-pass
  change: { welding.penetration: null }
  computed: { penetration: 1.1, weldMetalStress: 46.4851 MPa }

hub-without-a-bore:
  base: disc-passes
  change: { hubThickness: 100 mm }
  invalid: the hub has no bore left

three-welds-on-one-disc:
  base: disc-passes
  change: { disc.weld.count: 3 }
  invalid: each disc has one or two ring welds

disc-left-unwelded:
  base: disc-passes
  change: { disc.count: 2, disc.weld.count: 1 }
  invalid: each disc has one or two ring welds

leg-of-a-penetrated-weld:
  base: disc-passes
  change: { disc.fullPenetration: true }
  invalid: disc.weld has no use

rim-within-the-hub:
  base: spokes-fail
  change: { spokes.pitchDiameter: 120 mm }
  invalid: the pitch circle lies within the hub

tube-without-a-hollow:
  base: spokes-pass
  change: { spokes.thickness: 30 mm }
  invalid: a tube's wall is thinner than half
