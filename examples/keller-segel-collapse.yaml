# Cells above the critical mass of 4 pi collapse; the mesh follows the peak almost to the blow-up.
model: gradient-flow
parameters: { mass: 5*pi }
internalEnergy: density*ln(density)
interaction: ln(r)/(2*pi)
domain: { box: [[-3], [3]], cells: [200] }
initial:
  density: mass*exp(-x^2/2)/sqrt(2*pi)
method: flow-dynamic
# A later end fails at the blow-up, with its time and place. To pass it, use
# method: { name: trajectory, merge: true }
time: { end: 0.9 }
output: { every: 0.1 }
