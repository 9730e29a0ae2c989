# Kinetics with no grid: an enzyme binds its substrate quickly and turns it into a product slowly.
model: reaction-diffusion
species: [S, E, ES, P]
reactions:
  - { equation: E + S <=> ES, forward: 100, backward: 20 }
  - { equation: ES -> E + P, forward: 2 }
initial: { S: 1, E: 0.2 }
time: { end: 8 }
