# The compressor of Azevedo (2013), with its failure model fitted to the 24 recorded failures and the fit's uncertainty kept.
name: Compressor from records
time_unit: month
horizon: 48
failure:
  data: { file: data/compressor.csv, time_unit: hour }
  fit:
    model: grp
    kijima: 1
    bayes: true
    priors:
      scale: uniform(0, 30000)
      shape: lognormal(0.63, 0.6)
      q: uniform(0, 1)
repair:
  time: 0.025
  cost: { base: 500, growth: 0.1, power: 1.05 }
replacement:   # each cost includes the part
  planned:
    in_stock:     { cost: 1300, time: 0.04 }
    out_of_stock: { cost: 1700, time: 0.05667 }
  corrective:
    in_stock:     { cost: 1500, time: 0.05 }
    out_of_stock: { cost: 1900, time: 0.08 }
spares: { unit_price: 800, order_cost: 0, stock_share: study }
limits: { budget: 10000, min_availability: 0.98, cover_planned: true }
policies:
  T: { from: 1, to: 48, step: 1 }
  y: { from: 0, to: 12 }
  m: { from: 1, to: 10 }
