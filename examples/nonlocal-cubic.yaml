# Nonlocal diffusion with an exact cubic solution: try npde converge on it, or method: optimized.
model: nonlocal-diffusion
domain: { box: [[-0.6, -0.4], [0.6, 0.4]], spacing: 0.05, element: quad4 }
horizon: 0.2
source: -6*(x + y)
boundary:
  - { region: layer, value: x^3 + y^3 }
exact: { u: x^3 + y^3 }
