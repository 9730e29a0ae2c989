# An acrylic specimen meshed by Gmsh, gripped by its named groups and pulled until it breaks.
model: peridynamics
domain: { mesh: open-hole-specimen.msh, scale: 1e-3 }
thickness: 3e-3
horizon: 1.5e-3
material: { youngsModulus: 3.2e9, density: 1190, fractureEnergy: 300 }
noFail: [fixedGrip, movingGrip]
boundary:
  - { region: fixedGrip, displacement: [0, 0] }
  - { region: movingGrip, velocity: { x: "min(t/5e-5, 1)", y: 0 } }
time: { end: 2.6e-4 }
probes:
  load: { field: reaction.x, sum: movingGrip }
