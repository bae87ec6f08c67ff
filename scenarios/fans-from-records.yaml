# A fleet straight from its records: they give the failure model, and the age of each fan's gearbox today.
# The records and the costs are invented.
name: Cooling-tower fans
time_unit: day
today: 2030-01-01
horizon: 6 years
discount_rate: 8%
lost_production: 900
fleet:
  machines: from_records
  shutdowns: { every: 6 months, next: 2030-04-01 }
failure:
  data: { file: data/fans.csv, to: 2030-01-01 }
replacement:
  planned:    { cost: 1200 }
  corrective: { cost: 9000, time: 5 }
store: { unit_price: 7000, order_cost: 600, combine_orders: true, lead_time: 90, holding: 12%, on_hand: 2 }
current: { T: never, y: 2 }
