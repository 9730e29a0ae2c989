# A rigid sphere at 100 m/s shatters a brittle disc, and the fragments collide.
model: peridynamics
parameters: { h: 5e-4, thickness: 5*h, radius: 0.005, speed: 100 }
domain:
  shape: { type: cylinder, from: [0, 0, -thickness], to: [0, 0, 0], radius: 0.02 }
  spacing: h
horizon: 3.015*h
material: { youngsModulus: 22.35e9, density: 2200, criticalStretch: 0.003 }
obstacles:
  - { type: ball, centre: [0, 0, radius - speed*t], radius: radius }
time: { end: 6e-5 }
output: { every: 4e-6, fields: [damage, displacement, velocity] }
