# A works' own demands on drums, on top of the method's.
kind: rope-drum
source: { document: Works standard 12 }

rules:
  - name: company-buckling-margin
    title: Buckling margin for the heavy duty groups
    source: { clause: "4.1" }
    category: stability
    guards:
      - when: dutyGroup < 5
        status: not-applicable
        reason: the duty group is below 5
    require: bucklingMargin >= 2.5
    adjust: [shell.thickness, rings.count]

  - name: company-least-wall
    title: { en: Least wall that the foundry casts, ru: Наименьшая толщина литой стенки }
    source: { clause: "4.2" }
    severity: warning
    require: shell.thickness >= 12 mm
    adjust: [shell.thickness]
