channel-that-fits:
  base: welded-long
  change: { length: 900 mm, height: 180 mm, flangeWidth: 70 mm, bolts.size: M20 }
  computed: { requiredChannelHeight: 180 mm, requiredFlangeWidth: 70 mm }
  checks: { channel-size: pass, channel-flange: pass, bolt-diameter: pass }

tall-bosses:
  base: cast-passes
  origin: 2.5·22 = 55 mm
  change: { sole.bossHeight: 55 mm }
  checks: { boss-height: pass, sole-width: not-applicable }

low-bosses:
  base: cast-passes
  change: { sole.bossHeight: 54 mm }
  checks: { boss-height: fail }

small-plate:
  base: cast-passes
  origin: 10·√0.3 is less than 7 mm
  change: { length: 400 mm, width: 300 mm }
  computed: { reducedSize: 0.3 m, requiredWallThickness: 7 mm, requiredPadHeight: 4 mm }

low-pads-beyond-the-table:
  base: cast-passes
  change: { length: 2200 mm }
  computed: { requiredPadHeight: 16 mm }
  checks: { pad-height: fail }

tall-pads-beyond-the-table:
  base: low-pads-beyond-the-table
  change: { pads.height: 16 mm }
  checks: { pad-height: not-applicable }

solid-plate:
  base: cast-passes
  change: { wallThickness: 240 mm }
  invalid: the walls fill the whole plate

ribs-on-a-frame:
  base: welded-long
  change: { ribs.thickness: 8 mm }
  invalid: ribs has no use

holes-without-screws:
  base: cast-passes
  change: { pads.screws: null }
  invalid: pads.screws is missing

bolts-beyond-the-channels:
  base: welded-long
  change: { height: 240 mm, flangeWidth: 80 mm, bolts.size: M30 }
  computed: { requiredChannelHeight: 220 mm, requiredFlangeWidth: 87 mm }
  checks: { channel-size: not-applicable, channel-flange: fail }

flange-not-given-beyond-the-channels:
  base: bolts-beyond-the-channels
  change: { flangeWidth: null }
  checks: { channel-flange: not-checked }
