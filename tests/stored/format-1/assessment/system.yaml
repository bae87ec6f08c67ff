# A valve in series with two pumps, either of which is enough.
name: Stored pumping station
time_unit: hour
mission: 500
components:
  valve: { failure: { model: exponential, rate: 2e-4 }, repair: { rate: 0.25 } }
  pump:
    failure: { model: grp, kijima: 1, q: 0.3, life: { model: weibull, scale: 600, shape: 1.8 } }
    repair: { time: 12 }
blocks:
  pumps: { copies: 2, of: pump, at_least: 1 }
  station: { series: [valve, pumps] }
system: station
simulation: { runs: 1000, seed: 11 }
