# A centre crack runs straight across a 500² plate, with half-size steps along its path.
model: peridynamics
parameters: { h: 1e-4, half: 0.025, speed: 20 }
domain: { box: [[-half, -half - 3*h], [half, half + 3*h]], spacing: h }
thickness: h
horizon: 3*h
material: { youngsModulus: 192e9, density: 8000, criticalStretch: 0.04472 }
corrections: { volume: none, surface: none }
cracks:
  - { from: [-0.005, 0], to: [0.005, 0] }
boundary:
  - { region: y > half, velocity: { y: speed } }
  - { region: y < -half, velocity: { y: -speed } }
method: { name: multi-time-step, order: 4, substeps: 2, fine: abs(y) < 0.005 }
time: { end: 1.6e-5, step: 2.5e-8 }
output: { every: 1e-6, fields: [damage, displacement, strainEnergyDensity] }
