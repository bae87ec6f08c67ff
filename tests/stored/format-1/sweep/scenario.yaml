name: Stored valve
time_unit: month
horizon: 48
failure: { model: grp, kijima: 1, q: 0.5, life: { model: weibull, scale: 6, shape: 2 } }
repair: { time: 0.02, cost: 400 }
replacement:
  planned: { cost: 1000, time: 0.04 }
  corrective: { cost: 1400, time: 0.08 }
spares: { unit_price: 600 }
policies:
  T: [12, never]
  y: 4
  m: [2, 6]
simulation: { horizons: 200, seed: 9 }
