# yaml-language-server: $schema=scenario.schema.json
# Put in your own figures, then: optimizer run THIS-FILE. `optimizer check THIS-FILE` shows how it was read.
name: My machine
time_unit: hour            # or day, month, year, km, cycle ...
horizon: 5 years           # the time that spares are bought for; any time may carry a unit

# How it fails. `optimizer models` lists the models.
failure:
  model: grp               # a repair takes away only part of the wear
  q: 0.5                   # 0 leaves it as good as new, 1 as bad as old
  life: { model: weibull, scale: 6000, shape: 2.2 }
# With a spreadsheet of failures, write this in its place and the model is fitted for you:
# failure:
#   data: failures.csv     # `optimizer fit failures.csv` shows how the table is read

repair:                    # leave out if every failure means replacement
  cost: { base: 800, growth: 0.1 }   # each repair is dearer than the last; a plain number also works
  time: 12                 # a time is a mean

replacement:               # each cost includes the part itself, and the work
  planned:
    in_stock:     { cost: 4000, time: 24 }
    out_of_stock: { cost: 5000, time: 48 }
  corrective:              # after a failure
    in_stock:     { cost: 9000, time: 60 }
    out_of_stock: { cost: 12000, time: 300 }

lost_production: 50               # the cost of each hour down
spares: { unit_price: 3000 }      # leave out if stock is no question
limits: { budget: 20000, min_availability: 95% }

# Optional, each with a sensible default:
# current: { T: 2 years, y: 2, m: 3 }           # today's policy, to compare with
# servicing: { q: 0.7, cost: 200, time: 4 }     # also search how often to service
# policies:                                     # left out, they widen until the best policy is inside
#   T: { from: 2000, to: 40000, step: 500 }     # replace at this age
#   y: { from: 0, to: 6 }                       # buy this many spares
#   m: { from: 1, to: 10 }                      # replace at this failure
# decision: { priorities: [availability] }      # the default is the cheapest policy
