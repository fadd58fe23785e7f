origin: the textbook on welded structures, fig. 4.5, with P = 50 kN and 3 m panels at 45°, so that RA = 4P; the sections and welds are ours
component:
  kind: welded-truss
  material: { grade: С245 }
  welding: { process: mechanized }
  gussetThickness: 10 mm
  sections:
    L125x8: { type: double-angle, area: 39.38 cm2, radiusX: 38.7 mm, radiusY: 54.6 mm, thickness: 8 mm }
    L90x6: { type: double-angle, area: 21.22 cm2, radiusX: 27.8 mm, radiusY: 40.4 mm, thickness: 6 mm }
    L63x5: { type: double-angle, area: 12.26 cm2, radiusX: 19.4 mm, radiusY: 29.6 mm, thickness: 5 mm }
  nodes:
    n1: { x: 0 m, y: 3 m, load: 25 kN, weld: { leg: 5 mm, length: 200 mm } }
    n3: { x: 3 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 400 mm } }
    n4: { x: 6 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 200 mm } }
    n6: { x: 9 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 400 mm } }
    n7: { x: 12 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 200 mm } }
    n9: { x: 15 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 400 mm } }
    n10: { x: 18 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 200 mm } }
    n12: { x: 21 m, y: 3 m, load: 50 kN, weld: { leg: 5 mm, length: 400 mm } }
    n13: { x: 24 m, y: 3 m, load: 25 kN, weld: { leg: 5 mm, length: 200 mm } }
    n2:
      {
        x: 0 m,
        y: 0 m,
        support: pin,
        base: { area: 600 cm2, bearingResistance: 8.5 MPa },
        weld: { leg: 5 mm, length: 200 mm },
      }
    n5: { x: 6 m, y: 0 m, weld: { leg: 5 mm, length: 400 mm } }
    n8: { x: 12 m, y: 0 m, weld: { leg: 5 mm, length: 200 mm } }
    n11: { x: 18 m, y: 0 m, weld: { leg: 5 mm, length: 400 mm } }
    n14: { x: 24 m, y: 0 m, support: roller, weld: { leg: 5 mm, length: 200 mm } }
  members:
    m1-3: { start: n1, end: n3, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m3-4: { start: n3, end: n4, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m4-6: { start: n4, end: n6, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m6-7: { start: n6, end: n7, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m7-9: { start: n7, end: n9, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m9-10: { start: n9, end: n10, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m10-12: { start: n10, end: n12, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m12-13: { start: n12, end: n13, role: chord, section: L125x8, effectiveLengthY: 3 m }
    m2-5: { start: n2, end: n5, role: chord, section: L90x6, effectiveLengthY: 6 m }
    m5-8: { start: n5, end: n8, role: chord, section: L90x6, effectiveLengthY: 6 m }
    m8-11: { start: n8, end: n11, role: chord, section: L90x6, effectiveLengthY: 6 m }
    m11-14: { start: n11, end: n14, role: chord, section: L90x6, effectiveLengthY: 6 m }
    m1-2:
      {
        start: n1,
        end: n2,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m4-5:
      {
        start: n4,
        end: n5,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m7-8:
      {
        start: n7,
        end: n8,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m10-11:
      {
        start: n10,
        end: n11,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m13-14:
      {
        start: n13,
        end: n14,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m2-3:
      {
        start: n2,
        end: n3,
        role: support,
        section: L125x8,
        heelWeld: { leg: 7 mm, length: 130 mm },
        toeWeld: { leg: 5 mm, length: 80 mm },
      }
    m12-14:
      {
        start: n12,
        end: n14,
        role: support,
        section: L125x8,
        heelWeld: { leg: 7 mm, length: 130 mm },
        toeWeld: { leg: 5 mm, length: 80 mm },
      }
    m3-5:
      {
        start: n3,
        end: n5,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 120 mm },
        toeWeld: { leg: 4 mm, length: 80 mm },
      }
    m11-12:
      {
        start: n11,
        end: n12,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 120 mm },
        toeWeld: { leg: 4 mm, length: 80 mm },
      }
    m5-6:
      {
        start: n5,
        end: n6,
        role: web,
        section: L90x6,
        heelWeld: { leg: 5 mm, length: 80 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m9-11:
      {
        start: n9,
        end: n11,
        role: web,
        section: L90x6,
        heelWeld: { leg: 5 mm, length: 80 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m6-8:
      {
        start: n6,
        end: n8,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
    m8-9:
      {
        start: n8,
        end: n9,
        role: web,
        section: L63x5,
        heelWeld: { leg: 5 mm, length: 60 mm },
        toeWeld: { leg: 4 mm, length: 60 mm },
      }
printed: # −0.5P; 0; (0.5P − RA)/sin α; RA − 0.5P
  force[m1-2]: [-25 kN, 0.1%]
  force[m1-3]: [0 kN, 0.1%]
  force[m2-3]: [-247.49 kN, 0.1%]
  force[m2-5]: [175 kN, 0.1%]
computed:
  chordForceDifference[n1]: 0 N
  metalResistance: 180 MPa
  legStress[n1]: 6.57895 MPa
  legStressLimit[n1]: 162 MPa
  minimumLeg[n1]: 4 mm
  chordForceDifference[n3]: 300000 N
  legStress[n3]: 60.8276 MPa
  legStressLimit[n3]: 162 MPa
  minimumLeg[n3]: 4 mm
  chordForceDifference[n4]: 0 N
  legStress[n4]: 13.1579 MPa
  legStressLimit[n4]: 162 MPa
  minimumLeg[n4]: 4 mm
  chordForceDifference[n6]: 100000 N
  legStress[n6]: 22.3607 MPa
  legStressLimit[n6]: 162 MPa
  minimumLeg[n6]: 4 mm
  chordForceDifference[n7]: 0 N
  legStress[n7]: 13.1579 MPa
  legStressLimit[n7]: 162 MPa
  minimumLeg[n7]: 4 mm
  chordForceDifference[n9]: 100000 N
  legStress[n9]: 22.3607 MPa
  legStressLimit[n9]: 162 MPa
  minimumLeg[n9]: 4 mm
  chordForceDifference[n10]: 0 N
  legStress[n10]: 13.1579 MPa
  legStressLimit[n10]: 162 MPa
  minimumLeg[n10]: 4 mm
  chordForceDifference[n12]: 300000 N
  legStress[n12]: 60.8276 MPa
  legStressLimit[n12]: 162 MPa
  minimumLeg[n12]: 4 mm
  chordForceDifference[n13]: 0 N
  legStress[n13]: 6.57895 MPa
  legStressLimit[n13]: 162 MPa
  minimumLeg[n13]: 4 mm
  reaction[n2]: 200000 N
  basePressure[n2]: 3.33333 MPa
  chordForceDifference[n2]: 175000 N
  legStress[n2]: 46.0526 MPa
  legStressLimit[n2]: 162 MPa
  minimumLeg[n2]: 4 mm
  chordForceDifference[n5]: 200000 N
  legStress[n5]: 40 MPa
  legStressLimit[n5]: 162 MPa
  minimumLeg[n5]: 4 mm
  chordForceDifference[n8]: 0 N
  legStress[n8]: 0 MPa
  legStressLimit[n8]: 162 MPa
  minimumLeg[n8]: 4 mm
  chordForceDifference[n11]: 200000 N
  legStress[n11]: 40 MPa
  legStressLimit[n11]: 162 MPa
  minimumLeg[n11]: 4 mm
  reaction[n14]: 200000 N
  chordForceDifference[n14]: 175000 N
  legStress[n14]: 46.0526 MPa
  legStressLimit[n14]: 162 MPa
  minimumLeg[n14]: 4 mm
  force[m1-3]: 0 N
  length[m1-3]: 3000 mm
  designResistance[m1-3]: 240 MPa
  slenderness[m1-3]: 77.5194
  normalStressLimit[m1-3]: 228 MPa
  stress[m1-3]: 0 MPa
  slendernessLimit[m1-3]: 200
  force[m3-4]: -300000 N
  length[m3-4]: 3000 mm
  designResistance[m3-4]: 240 MPa
  slenderness[m3-4]: 77.5194
  normalStressLimit[m3-4]: 228 MPa
  stress[m3-4]: 76.1808 MPa
  bucklingFactor[m3-4]: 0.704786
  stabilityLimit[m3-4]: 228 MPa
  stabilityStress[m3-4]: 108.091 MPa
  slendernessLimit[m3-4]: 150
  force[m4-6]: -300000 N
  length[m4-6]: 3000 mm
  designResistance[m4-6]: 240 MPa
  slenderness[m4-6]: 77.5194
  normalStressLimit[m4-6]: 228 MPa
  stress[m4-6]: 76.1808 MPa
  bucklingFactor[m4-6]: 0.704786
  stabilityLimit[m4-6]: 228 MPa
  stabilityStress[m4-6]: 108.091 MPa
  slendernessLimit[m4-6]: 150
  force[m6-7]: -400000 N
  length[m6-7]: 3000 mm
  designResistance[m6-7]: 240 MPa
  slenderness[m6-7]: 77.5194
  normalStressLimit[m6-7]: 228 MPa
  stress[m6-7]: 101.574 MPa
  bucklingFactor[m6-7]: 0.704786
  stabilityLimit[m6-7]: 228 MPa
  stabilityStress[m6-7]: 144.121 MPa
  slendernessLimit[m6-7]: 142.073
  force[m7-9]: -400000 N
  length[m7-9]: 3000 mm
  designResistance[m7-9]: 240 MPa
  slenderness[m7-9]: 77.5194
  normalStressLimit[m7-9]: 228 MPa
  stress[m7-9]: 101.574 MPa
  bucklingFactor[m7-9]: 0.704786
  stabilityLimit[m7-9]: 228 MPa
  stabilityStress[m7-9]: 144.121 MPa
  slendernessLimit[m7-9]: 142.073
  force[m9-10]: -300000 N
  length[m9-10]: 3000 mm
  designResistance[m9-10]: 240 MPa
  slenderness[m9-10]: 77.5194
  normalStressLimit[m9-10]: 228 MPa
  stress[m9-10]: 76.1808 MPa
  bucklingFactor[m9-10]: 0.704786
  stabilityLimit[m9-10]: 228 MPa
  stabilityStress[m9-10]: 108.091 MPa
  slendernessLimit[m9-10]: 150
  force[m10-12]: -300000 N
  length[m10-12]: 3000 mm
  designResistance[m10-12]: 240 MPa
  slenderness[m10-12]: 77.5194
  normalStressLimit[m10-12]: 228 MPa
  stress[m10-12]: 76.1808 MPa
  bucklingFactor[m10-12]: 0.704786
  stabilityLimit[m10-12]: 228 MPa
  stabilityStress[m10-12]: 108.091 MPa
  slendernessLimit[m10-12]: 150
  force[m12-13]: 0 N
  length[m12-13]: 3000 mm
  designResistance[m12-13]: 240 MPa
  slenderness[m12-13]: 77.5194
  normalStressLimit[m12-13]: 228 MPa
  stress[m12-13]: 0 MPa
  slendernessLimit[m12-13]: 200
  force[m2-5]: 175000 N
  length[m2-5]: 6000 mm
  designResistance[m2-5]: 240 MPa
  slenderness[m2-5]: 215.827
  normalStressLimit[m2-5]: 228 MPa
  stress[m2-5]: 82.4694 MPa
  slendernessLimit[m2-5]: 400
  force[m5-8]: 375000 N
  length[m5-8]: 6000 mm
  designResistance[m5-8]: 240 MPa
  slenderness[m5-8]: 215.827
  normalStressLimit[m5-8]: 228 MPa
  stress[m5-8]: 176.72 MPa
  slendernessLimit[m5-8]: 400
  force[m8-11]: 375000 N
  length[m8-11]: 6000 mm
  designResistance[m8-11]: 240 MPa
  slenderness[m8-11]: 215.827
  normalStressLimit[m8-11]: 228 MPa
  stress[m8-11]: 176.72 MPa
  slendernessLimit[m8-11]: 400
  force[m11-14]: 175000 N
  length[m11-14]: 6000 mm
  designResistance[m11-14]: 240 MPa
  slenderness[m11-14]: 215.827
  normalStressLimit[m11-14]: 228 MPa
  stress[m11-14]: 82.4694 MPa
  slendernessLimit[m11-14]: 400
  force[m1-2]: -25000 N
  length[m1-2]: 3000 mm
  designResistance[m1-2]: 240 MPa
  slenderness[m1-2]: 123.711
  normalStressLimit[m1-2]: 228 MPa
  stress[m1-2]: 20.3915 MPa
  bucklingFactor[m1-2]: 0.398029
  stabilityLimit[m1-2]: 192 MPa
  stabilityStress[m1-2]: 51.2312 MPa
  slendernessLimit[m1-2]: 180
  legStress[m1-2]: 35 MPa
  legStressLimit[m1-2]: 162 MPa
  minimumLeg[m1-2]: 4 mm
  force[m4-5]: -50000 N
  length[m4-5]: 3000 mm
  designResistance[m4-5]: 240 MPa
  slenderness[m4-5]: 123.711
  normalStressLimit[m4-5]: 228 MPa
  stress[m4-5]: 40.783 MPa
  bucklingFactor[m4-5]: 0.398029
  stabilityLimit[m4-5]: 192 MPa
  stabilityStress[m4-5]: 102.462 MPa
  slendernessLimit[m4-5]: 177.981
  legStress[m4-5]: 70 MPa
  legStressLimit[m4-5]: 162 MPa
  minimumLeg[m4-5]: 4 mm
  force[m7-8]: -50000 N
  length[m7-8]: 3000 mm
  designResistance[m7-8]: 240 MPa
  slenderness[m7-8]: 123.711
  normalStressLimit[m7-8]: 228 MPa
  stress[m7-8]: 40.783 MPa
  bucklingFactor[m7-8]: 0.398029
  stabilityLimit[m7-8]: 192 MPa
  stabilityStress[m7-8]: 102.462 MPa
  slendernessLimit[m7-8]: 177.981
  legStress[m7-8]: 70 MPa
  legStressLimit[m7-8]: 162 MPa
  minimumLeg[m7-8]: 4 mm
  force[m10-11]: -50000 N
  length[m10-11]: 3000 mm
  designResistance[m10-11]: 240 MPa
  slenderness[m10-11]: 123.711
  normalStressLimit[m10-11]: 228 MPa
  stress[m10-11]: 40.783 MPa
  bucklingFactor[m10-11]: 0.398029
  stabilityLimit[m10-11]: 192 MPa
  stabilityStress[m10-11]: 102.462 MPa
  slendernessLimit[m10-11]: 177.981
  legStress[m10-11]: 70 MPa
  legStressLimit[m10-11]: 162 MPa
  minimumLeg[m10-11]: 4 mm
  force[m13-14]: -25000 N
  length[m13-14]: 3000 mm
  designResistance[m13-14]: 240 MPa
  slenderness[m13-14]: 123.711
  normalStressLimit[m13-14]: 228 MPa
  stress[m13-14]: 20.3915 MPa
  bucklingFactor[m13-14]: 0.398029
  stabilityLimit[m13-14]: 192 MPa
  stabilityStress[m13-14]: 51.2312 MPa
  slendernessLimit[m13-14]: 180
  legStress[m13-14]: 35 MPa
  legStressLimit[m13-14]: 162 MPa
  minimumLeg[m13-14]: 4 mm
  force[m2-3]: -247487 N
  length[m2-3]: 4242.64 mm
  designResistance[m2-3]: 240 MPa
  slenderness[m2-3]: 109.629
  normalStressLimit[m2-3]: 228 MPa
  stress[m2-3]: 62.846 MPa
  bucklingFactor[m2-3]: 0.480456
  stabilityLimit[m2-3]: 228 MPa
  stabilityStress[m2-3]: 130.805 MPa
  slendernessLimit[m2-3]: 145.578
  legStress[m2-3]: 106.066 MPa
  legStressLimit[m2-3]: 162 MPa
  minimumLeg[m2-3]: 4 mm
  force[m12-14]: -247487 N
  length[m12-14]: 4242.64 mm
  designResistance[m12-14]: 240 MPa
  slenderness[m12-14]: 109.629
  normalStressLimit[m12-14]: 228 MPa
  stress[m12-14]: 62.846 MPa
  bucklingFactor[m12-14]: 0.480456
  stabilityLimit[m12-14]: 228 MPa
  stabilityStress[m12-14]: 130.805 MPa
  slendernessLimit[m12-14]: 145.578
  legStress[m12-14]: 106.066 MPa
  legStressLimit[m12-14]: 162 MPa
  minimumLeg[m12-14]: 4 mm
  force[m3-5]: 176777 N
  length[m3-5]: 4242.64 mm
  designResistance[m3-5]: 240 MPa
  slenderness[m3-5]: 174.954
  normalStressLimit[m3-5]: 228 MPa
  stress[m3-5]: 144.19 MPa
  slendernessLimit[m3-5]: 400
  legStress[m3-5]: 112.494 MPa
  legStressLimit[m3-5]: 162 MPa
  minimumLeg[m3-5]: 4 mm
  force[m11-12]: 176777 N
  length[m11-12]: 4242.64 mm
  designResistance[m11-12]: 240 MPa
  slenderness[m11-12]: 174.954
  normalStressLimit[m11-12]: 228 MPa
  stress[m11-12]: 144.19 MPa
  slendernessLimit[m11-12]: 400
  legStress[m11-12]: 112.494 MPa
  legStressLimit[m11-12]: 162 MPa
  minimumLeg[m11-12]: 4 mm
  force[m5-6]: -106066 N
  length[m5-6]: 4242.64 mm
  designResistance[m5-6]: 240 MPa
  slenderness[m5-6]: 122.09
  normalStressLimit[m5-6]: 228 MPa
  stress[m5-6]: 49.984 MPa
  bucklingFactor[m5-6]: 0.407021
  stabilityLimit[m5-6]: 192 MPa
  stabilityStress[m5-6]: 122.804 MPa
  slendernessLimit[m5-6]: 171.624
  legStress[m5-6]: 106.066 MPa
  legStressLimit[m5-6]: 162 MPa
  minimumLeg[m5-6]: 4 mm
  force[m9-11]: -106066 N
  length[m9-11]: 4242.64 mm
  designResistance[m9-11]: 240 MPa
  slenderness[m9-11]: 122.09
  normalStressLimit[m9-11]: 228 MPa
  stress[m9-11]: 49.984 MPa
  bucklingFactor[m9-11]: 0.407021
  stabilityLimit[m9-11]: 192 MPa
  stabilityStress[m9-11]: 122.804 MPa
  slendernessLimit[m9-11]: 171.624
  legStress[m9-11]: 106.066 MPa
  legStressLimit[m9-11]: 162 MPa
  minimumLeg[m9-11]: 4 mm
  force[m6-8]: 35355.3 N
  length[m6-8]: 4242.64 mm
  designResistance[m6-8]: 240 MPa
  slenderness[m6-8]: 174.954
  normalStressLimit[m6-8]: 228 MPa
  stress[m6-8]: 28.838 MPa
  slendernessLimit[m6-8]: 400
  legStress[m6-8]: 49.4975 MPa
  legStressLimit[m6-8]: 162 MPa
  minimumLeg[m6-8]: 4 mm
  force[m8-9]: 35355.3 N
  length[m8-9]: 4242.64 mm
  designResistance[m8-9]: 240 MPa
  slenderness[m8-9]: 174.954
  normalStressLimit[m8-9]: 228 MPa
  stress[m8-9]: 28.838 MPa
  slendernessLimit[m8-9]: 400
  legStress[m8-9]: 49.4975 MPa
  legStressLimit[m8-9]: 162 MPa
  minimumLeg[m8-9]: 4 mm
checks:
  node-weld[n1]: pass
  node-weld-size[n1]: pass
  node-weld[n3]: pass
  node-weld-size[n3]: pass
  node-weld[n4]: pass
  node-weld-size[n4]: pass
  node-weld[n6]: pass
  node-weld-size[n6]: pass
  node-weld[n7]: pass
  node-weld-size[n7]: pass
  node-weld[n9]: pass
  node-weld-size[n9]: pass
  node-weld[n10]: pass
  node-weld-size[n10]: pass
  node-weld[n12]: pass
  node-weld-size[n12]: pass
  node-weld[n13]: pass
  node-weld-size[n13]: pass
  base-bearing[n2]: pass
  node-weld[n2]: pass
  node-weld-size[n2]: pass
  node-weld[n5]: pass
  node-weld-size[n5]: pass
  node-weld[n8]: pass
  node-weld-size[n8]: pass
  node-weld[n11]: pass
  node-weld-size[n11]: pass
  node-weld[n14]: pass
  node-weld-size[n14]: pass
  strength[m1-3]: pass
  stability[m1-3]: not-applicable
  slenderness[m1-3]: pass
  wall-stability[m1-3]: not-applicable
  tube-joint[m1-3]: not-applicable
  member-weld[m1-3]: not-applicable
  member-weld-size[m1-3]: not-applicable
  strength[m3-4]: pass
  stability[m3-4]: pass
  slenderness[m3-4]: pass
  wall-stability[m3-4]: not-applicable
  tube-joint[m3-4]: not-applicable
  member-weld[m3-4]: not-applicable
  member-weld-size[m3-4]: not-applicable
  strength[m4-6]: pass
  stability[m4-6]: pass
  slenderness[m4-6]: pass
  wall-stability[m4-6]: not-applicable
  tube-joint[m4-6]: not-applicable
  member-weld[m4-6]: not-applicable
  member-weld-size[m4-6]: not-applicable
  strength[m6-7]: pass
  stability[m6-7]: pass
  slenderness[m6-7]: pass
  wall-stability[m6-7]: not-applicable
  tube-joint[m6-7]: not-applicable
  member-weld[m6-7]: not-applicable
  member-weld-size[m6-7]: not-applicable
  strength[m7-9]: pass
  stability[m7-9]: pass
  slenderness[m7-9]: pass
  wall-stability[m7-9]: not-applicable
  tube-joint[m7-9]: not-applicable
  member-weld[m7-9]: not-applicable
  member-weld-size[m7-9]: not-applicable
  strength[m9-10]: pass
  stability[m9-10]: pass
  slenderness[m9-10]: pass
  wall-stability[m9-10]: not-applicable
  tube-joint[m9-10]: not-applicable
  member-weld[m9-10]: not-applicable
  member-weld-size[m9-10]: not-applicable
  strength[m10-12]: pass
  stability[m10-12]: pass
  slenderness[m10-12]: pass
  wall-stability[m10-12]: not-applicable
  tube-joint[m10-12]: not-applicable
  member-weld[m10-12]: not-applicable
  member-weld-size[m10-12]: not-applicable
  strength[m12-13]: pass
  stability[m12-13]: not-applicable
  slenderness[m12-13]: pass
  wall-stability[m12-13]: not-applicable
  tube-joint[m12-13]: not-applicable
  member-weld[m12-13]: not-applicable
  member-weld-size[m12-13]: not-applicable
  strength[m2-5]: pass
  stability[m2-5]: not-applicable
  slenderness[m2-5]: pass
  wall-stability[m2-5]: not-applicable
  tube-joint[m2-5]: not-applicable
  member-weld[m2-5]: not-applicable
  member-weld-size[m2-5]: not-applicable
  strength[m5-8]: pass
  stability[m5-8]: not-applicable
  slenderness[m5-8]: pass
  wall-stability[m5-8]: not-applicable
  tube-joint[m5-8]: not-applicable
  member-weld[m5-8]: not-applicable
  member-weld-size[m5-8]: not-applicable
  strength[m8-11]: pass
  stability[m8-11]: not-applicable
  slenderness[m8-11]: pass
  wall-stability[m8-11]: not-applicable
  tube-joint[m8-11]: not-applicable
  member-weld[m8-11]: not-applicable
  member-weld-size[m8-11]: not-applicable
  strength[m11-14]: pass
  stability[m11-14]: not-applicable
  slenderness[m11-14]: pass
  wall-stability[m11-14]: not-applicable
  tube-joint[m11-14]: not-applicable
  member-weld[m11-14]: not-applicable
  member-weld-size[m11-14]: not-applicable
  strength[m1-2]: pass
  stability[m1-2]: pass
  slenderness[m1-2]: pass
  wall-stability[m1-2]: not-applicable
  tube-joint[m1-2]: not-applicable
  member-weld[m1-2]: pass
  member-weld-size[m1-2]: pass
  strength[m4-5]: pass
  stability[m4-5]: pass
  slenderness[m4-5]: pass
  wall-stability[m4-5]: not-applicable
  tube-joint[m4-5]: not-applicable
  member-weld[m4-5]: pass
  member-weld-size[m4-5]: pass
  strength[m7-8]: pass
  stability[m7-8]: pass
  slenderness[m7-8]: pass
  wall-stability[m7-8]: not-applicable
  tube-joint[m7-8]: not-applicable
  member-weld[m7-8]: pass
  member-weld-size[m7-8]: pass
  strength[m10-11]: pass
  stability[m10-11]: pass
  slenderness[m10-11]: pass
  wall-stability[m10-11]: not-applicable
  tube-joint[m10-11]: not-applicable
  member-weld[m10-11]: pass
  member-weld-size[m10-11]: pass
  strength[m13-14]: pass
  stability[m13-14]: pass
  slenderness[m13-14]: pass
  wall-stability[m13-14]: not-applicable
  tube-joint[m13-14]: not-applicable
  member-weld[m13-14]: pass
  member-weld-size[m13-14]: pass
  strength[m2-3]: pass
  stability[m2-3]: pass
  slenderness[m2-3]: pass
  wall-stability[m2-3]: not-applicable
  tube-joint[m2-3]: not-applicable
  member-weld[m2-3]: pass
  member-weld-size[m2-3]: pass
  strength[m12-14]: pass
  stability[m12-14]: pass
  slenderness[m12-14]: pass
  wall-stability[m12-14]: not-applicable
  tube-joint[m12-14]: not-applicable
  member-weld[m12-14]: pass
  member-weld-size[m12-14]: pass
  strength[m3-5]: pass
  stability[m3-5]: not-applicable
  slenderness[m3-5]: pass
  wall-stability[m3-5]: not-applicable
  tube-joint[m3-5]: not-applicable
  member-weld[m3-5]: pass
  member-weld-size[m3-5]: pass
  strength[m11-12]: pass
  stability[m11-12]: not-applicable
  slenderness[m11-12]: pass
  wall-stability[m11-12]: not-applicable
  tube-joint[m11-12]: not-applicable
  member-weld[m11-12]: pass
  member-weld-size[m11-12]: pass
  strength[m5-6]: pass
  stability[m5-6]: pass
  slenderness[m5-6]: pass
  wall-stability[m5-6]: not-applicable
  tube-joint[m5-6]: not-applicable
  member-weld[m5-6]: pass
  member-weld-size[m5-6]: pass
  strength[m9-11]: pass
  stability[m9-11]: pass
  slenderness[m9-11]: pass
  wall-stability[m9-11]: not-applicable
  tube-joint[m9-11]: not-applicable
  member-weld[m9-11]: pass
  member-weld-size[m9-11]: pass
  strength[m6-8]: pass
  stability[m6-8]: not-applicable
  slenderness[m6-8]: pass
  wall-stability[m6-8]: not-applicable
  tube-joint[m6-8]: not-applicable
  member-weld[m6-8]: pass
  member-weld-size[m6-8]: pass
  strength[m8-9]: pass
  stability[m8-9]: not-applicable
  slenderness[m8-9]: pass
  wall-stability[m8-9]: not-applicable
  tube-joint[m8-9]: not-applicable
  member-weld[m8-9]: pass
  member-weld-size[m8-9]: pass
