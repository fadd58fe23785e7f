brief-overload:
  base: lasting-overload
  origin: 60·75·0.001·8000 revolutions under the overload
  change: { spectrum.heavy.timeShare: 0.001, spectrum.empty.timeShare: 0.949 }
  computed: { overloadCycles: 36000 }
  checks: { design-torque: pass }
