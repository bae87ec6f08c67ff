# One ageing transformer. Does a spare pay as insurance, and when should the unit go? The figures are invented.
name: Main transformer
time_unit: year
today: 2030-01-01
horizon: 30
discount_rate: 5%
lost_production: 30000/day
fleet:
  machines: [{ name: T1, age: 34 }]
failure: { model: weibull, scale: 62, shape: 3.4 }
replacement:
  planned:    { cost: 120000, time: 5 days }
  corrective: { cost: 450000, time: 20 days }
store: { unit_price: 1100000, lead_time: 20 months, holding: 1.5% }
current: { T: never, y: 0 }
