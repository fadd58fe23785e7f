include: [designs]
packs: [rules/drums.yaml]
plugins: [plugins/clevis-pin.mjs]

report:
  layout: eskd
  lang: ru

waivers:
  - paths: [designs/hoist.yaml]
    rule: rope-drum/company-buckling-margin
    reason: Released before the works standard, and in service since
    approvedBy: chief-designer
    upTo: 1.1
