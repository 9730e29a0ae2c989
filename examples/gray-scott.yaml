# Gray-Scott patterns: a few seeds of an autocatalyst grow into a maze in a fed reactor.
model: reaction-diffusion
parameters: { F: 0.037, k: 0.06 } # Try F: 0.03, k: 0.062 for spots that divide.
species: [V, U]
diffusivities: { U: 2e-5, V: 1e-5 }
reactions:
  - { equation: U + 2 V -> 3 V, forward: 1 }
  - { equation: V -> 0, forward: k }
feed: { rate: F, concentrations: { U: 1 } }
domain: { box: [[0, 0], [1, 1]], cells: [80, 80], periodic: true }
regions:
  seeds: hypot(x - 0.3, y - 0.35) < 0.07 or hypot(x - 0.65, y - 0.7) < 0.05 or hypot(x - 0.75, y - 0.2) < 0.06
initial: { U: 1 - 0.5*seeds, V: 0.25*seeds }
time: { end: 3000, step: 4 }
