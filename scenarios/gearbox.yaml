# A gearbox with two repairable modes, a critical one, and servicing. Its figures are invented.
name: Gearbox
time_unit: hour
horizon: 5 years
failure:
  modes:
    seal:
      model: grp
      kijima: 1
      q: 0.3
      life: { model: weibull, scale: 2000, shape: 2.2 }
      repair: { time: 8, cost: [400, 400, 400, 400, 400, 400, 400, 400, 800, 1600, 2400] }   # the last repeats
      also: { bearing: 0.8 }
    bearing:
      model: grp
      kijima: 2
      q: 0.6
      life: { model: weibull, scale: 3500, shape: 1.5 }
      repair: { time: 24, cost: [1100, 1100, 1100, 1100, 1100, 1100, 1100, 1100, 2200, 3300] }
    shaft: { model: weibull, scale: 15000, shape: 3.5, critical: true }
servicing: { q: 0.5, kijima: 2, time: 4, cost: 250 }
replacement:   # each cost includes the part
  planned:
    in_stock:     { cost: 6000, time: 48 }
    out_of_stock: { cost: 7500, time: 96 }
  corrective:
    in_stock:     { cost: 11000, time: 120 }
    out_of_stock: { cost: 14000, time: 360 }
spares: { unit_price: 4000 }
limits: { budget: 32000, min_availability: 0.95 }
policies:
  T: { from: 4000, to: 50000, step: 500 }
  y: { from: 0, to: 6 }
  m: [2, 4, 6, 8, 10, 12, 14, 17, 20, 25]
  P: [400, 500, 600, 800, 1000, 1500, never]
search: { max_evaluations: 5000 }
simulation: { horizons: 1000 }
