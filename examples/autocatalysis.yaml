# A reversible autocatalytic reaction spreads from a disc, while its free energy falls.
model: reaction-diffusion
species: [U, V]
diffusivities: { U: 0.4*concentration, V: 0.1 }
reactions:
  - { equation: U + 2 V <=> 3 V, forward: 1, backward: 0.1 }
domain: { box: [[-1, -1], [1, 1]], cells: [64, 64], periodic: true }
initial:
  U: 1.5 - 0.5*tanh((hypot(x, y) - 0.4)/0.1)
  V: 1.5 + 0.5*tanh((hypot(x, y) - 0.4)/0.1)
time: { end: 0.3 }
probes:
  centre: { field: U, at: [0, 0] }
