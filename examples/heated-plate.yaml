# Steady nonlocal diffusion in a Gmsh plate with a hot hole. The layer is built round it, and in the hole.
model: nonlocal-diffusion
domain: { mesh: heated-plate.msh }
parameters: { delta: 4 }
horizon: delta
kernel: 1 - (r/delta)^2
boundary:
  - { region: layer, value: 20 }
  - { region: hole, value: 100 }
probes:
  underNotch: { field: u, at: [44, 12] }
  mean: { field: u, mean: all }
