# A square of particles that attract each other gathers into four bumps, on a grid that moves with them.
model: gradient-flow
internalEnergy: 0.05*density^3
interaction: -exp(-r^2)/pi
domain: { box: [[-3, -3], [3, 3]], cells: [40, 40] }
initial:
  density: 0.5*(abs(x) < 2.5 and abs(y) < 2.5)
method: { name: flow-dynamic, force: potential }
time: { end: 1.6, tolerance: 1e-4 }
probes:
  centre: { field: density, at: [0, 0] }
output: { every: 0.1 }
