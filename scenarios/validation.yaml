# The validation case of Azevedo (2013). Failures, residual life and availability have closed forms here.
name: Validation
time_unit: month
horizon: 30
failure: { model: exponential, mean: 7.5 }
replacement:   # each cost includes the part
  planned:
    in_stock:     { cost: 20000, time: 0.27 }
    out_of_stock: { cost: 45000 }
  corrective:
    in_stock:     { cost: 40000, time: 0.66 }
    out_of_stock: { cost: 65000 }
spares: { unit_price: 8000, stock_share: study }
limits: { budget: 25000, min_availability: 0.8, cover_planned: true }
policies:
  T: { from: 1, to: 30, step: 1 }
  y: { from: 0, to: 3 }
  m: 1
