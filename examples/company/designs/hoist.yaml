normcheck: 1

components:
  main-drum:
    kind: rope-drum
    dutyGroup: 5
    material: { grade: СЧ24-44 }
    rope: { diameter: 24 mm, metalArea: 215 mm2, tension: 6500 kgf, ends: 2, core: fibre }
    shell: { diameter: 1000 mm, length: 3000 mm, thickness: 20 mm, pitch: 27 mm }
    rings: { count: 1, thickness: 10 mm, innerDiameter: 752 mm, outerDiameter: 940 mm, shellThickness: 22 mm }
    endWall: { thickness: 15 mm, hubDiameter: 376 mm, outerDiameter: 940 mm }
