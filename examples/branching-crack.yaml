# Pulled faster, the crack in the 500² plate branches; the fine region follows the tips.
model: peridynamics
parameters: { h: 1e-4, half: 0.025, speed: 50 }
domain: { box: [[-half, -half - 3*h], [half, half + 3*h]], spacing: h }
thickness: h
horizon: 3*h
material: { youngsModulus: 192e9, density: 8000, criticalStretch: 0.04472 }
corrections: { volume: none, surface: none }
cracks:
  - { from: [-0.005, 0], to: [0.005, 0] }
noFail:
  - abs(y) > half - 3*h
boundary:
  - { region: y > half, velocity: { y: speed } }
  - { region: y < -half, velocity: { y: -speed } }
method: { name: multi-time-step, order: 4, substeps: 2, follow: true }
time: { end: 1.3e-5, step: 2.5e-8 }
output: { every: 1e-6, fields: [damage, displacement, strainEnergyDensity] }
