# Two repairable modes and a critical one, with a search that does not enumerate.
name: Stored pump
time_unit: day
horizon: 4 years
failure:
  modes:
    seal:
      model: grp
      kijima: 1
      q: 0.4
      life: { model: weibull, scale: 150, shape: 2 }
      repair: { time: 0.5, cost: 300 }
      also: { bearing: 0.7 }
    bearing:
      model: grp
      kijima: 2
      q: 0.5
      life: { model: gamma, scale: 120, shape: 2.5 }
      repair: { time: 1, cost: 700 }
    casing: { model: weibull, scale: 900, shape: 3, critical: true }
replacement:
  planned: { cost: 1500, time: 1 }
  corrective: { cost: 5000, time: 4 }
spares: { unit_price: 900 }
policies:
  T: [300, 600, never]
  y: [2, 5]
  m: [3, 8]
search: { max_evaluations: 8 }
simulation: { horizons: 200, seed: 5 }
