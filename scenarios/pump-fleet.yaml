# Twelve pumps of all ages that share a store and two crews. The figures are invented.
name: Slurry pumps
time_unit: day
horizon: 10 years             # of the plan
discount_rate: 8%
lost_production: 6000         # per day, for each pump short of those needed
fleet:
  ages: [700, 640, 580, 510, 450, 380, 300, 240, 180, 120, 60, 0]
  needed: 11
  standby: true
  crews: 2
failure:
  modes:
    seal:   { model: grp, kijima: 1, q: 0.4, life: { model: weibull, scale: 400, shape: 2 } }
    casing: { model: weibull, scale: 900, shape: 3, critical: true }
repair: { cost: 4000, time: 2 }
replacement:                  # the work alone: the store pays for the part
  planned:    { cost: 2000, time: 1 }
  corrective: { cost: 12000, time: 5 }
store: { unit_price: 9000, order_cost: 1500, lead_time: 120, holding: 15%, on_hand: 1, on_order: [45] }
current: { T: never, m: 3, y: 4, Q: 1 }
policies:
  T: [{ from: 300, to: 900, step: 25 }, never]
  m: { from: 1, to: 8 }
  y: { from: 0, to: 6 }
  Q: { from: 1, to: 4 }
