# A spill seeps through sand round a clay lens and an obstacle, and merges with water from an inlet.
model: porous-medium
exponent: 2
domain:
  box: [[0, 0], [4, 2]]
  holes:
    - { type: disc, centre: [1.4, 0.6], radius: 0.3 }
  spacing: 0.05
regions:
  clay: ((x - 2.4)/0.25)^2 + ((y - 1.2)/0.55)^2 < 1
  inlet: xMin and abs(y - 1) < 0.41
permeability:
  - { region: clay, value: 0.01 }
initial:
  density: 2*max(1 - ((x - 3.3)^2 + (y - 0.6)^2)/0.4^2, 0)
boundary:
  - { region: inlet, density: 1 }
method: log-density
time: { end: 1.6, tolerance: 1e-3 }
probes:
  between: { field: density, at: [2, 0.4] }
output: { every: 0.08 }
