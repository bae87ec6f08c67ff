# At what age should a part be replaced, if a failure costs ten times a planned change?
name: Pump bearing
time_unit: hour
failure: { model: weibull, scale: 1000, shape: 2 }
replacement:   # each cost includes the part
  planned: { cost: 100 }
  corrective: { cost: 1000 }
