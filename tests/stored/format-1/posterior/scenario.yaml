# Takes its model, and the draws of its posterior, from the saved Bayesian fit of history.csv. The records are invented.
name: Stored fan
time_unit: hour
horizon: 6000
failure: { fit: fit.json }
repair: { time: 2, cost: 300 }
replacement:
  planned: { cost: 900, time: 4 }
  corrective: { cost: 1200, time: 8 }
spares: { unit_price: 500 }
policies:
  T: [1000, never]
  y: 4
  m: [2, 6]
simulation: { horizons: 256, seed: 7 }
