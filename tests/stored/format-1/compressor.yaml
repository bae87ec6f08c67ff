# The compressor of Azevedo (2013): imperfect repair, and spares bought for four years.
name: Compressor
time_unit: month
horizon: 48
failure:
  model: grp
  kijima: 1
  q: 0.7
  life: { model: weibull, scale: 4.266667, shape: 1.62 }
repair:
  time: 0.025
  cost: { base: 500, growth: 0.1, power: 1.05 }   # the n-th repair costs base × (1 + growth × n^power)
replacement:
  planned:
    in_stock:     { cost: 1300, time: 0.04 }
    out_of_stock: { cost: 1700, time: 0.05667 }
  corrective:
    in_stock:     { cost: 1500, time: 0.05 }
    out_of_stock: { cost: 1900, time: 0.08 }
spares: { unit_price: 800, order_cost: 0 }
limits: { budget: 10000, min_availability: 0.9 }
policies:
  T: { from: 1, to: 48, step: 1 }
  y: { from: 0, to: 12 }
  m: { from: 1, to: 10 }
