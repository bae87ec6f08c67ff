# The engines of eighteen haul trucks. A removed engine is overhauled and comes back to the store. The figures are invented.
name: Haul-truck engines
time_unit: km
usage: 220/day                # so that days and years can be written
today: 2030-01-01
horizon: 8 years
discount_rate: 10%
lost_production: 18000/day    # for each truck short of those needed
fleet:
  machines: data/haul-trucks.csv
  needed: 17
  crews: 2
failure:
  modes:
    top_end: { model: grp, kijima: 1, q: 0.6, life: { model: weibull, scale: 240000, shape: 2.2 } }
    crankshaft: { model: weibull, scale: 480000, shape: 4, critical: true }
repair: { cost: 45000, time: 4 days }
replacement:
  planned:    { cost: 25000, time: 3 days }
  corrective: { cost: 190000, time: 9 days }
store:
  unit_price: 520000
  lead_time: 200 days
  holding: 6%
  on_hand: 2
  overhaul: { time: 75 days, cost: 170000, scrap: 8% }
current: { T: 400000, m: 3, y: 2 }
