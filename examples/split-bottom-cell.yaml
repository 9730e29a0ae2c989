# A disc turns under glass beads: a wide shear band rises from its rim and bends inwards.
model: granular-flow
parameters: { d: 1e-3, split: 45*d, depth: 22*d, turning: 0.16 }
domain: { box: [[0, 0], [65*d, depth]], spacing: d }
geometry: axisymmetric
material:
  staticFriction: 0.3819
  rateSensitivity: 0.9377
  nonlocalAmplitude: 0.48
  grainDiameter: d
  grainDensity: 2450
  packingFraction: 0.62
gravity: [0, -9.81]
regions:
  disc: yMin and x < split + d/2
boundary:
  - { region: yMin or xMax, angularVelocity: 0 }
  - { region: disc, angularVelocity: turning }
  - { region: yMax, pressure: 0.1*0.62*2450*9.81*d }
method: { name: steady, stressRatio: mean }
probes:
  torque: { field: torque, sum: disc }
  centre: { field: angularVelocity, at: [0, depth] }
  aboveSplit: { field: angularVelocity, at: [split, depth] }
output: { fields: [angularVelocity, velocity, shearRate, fluidity, stressRatio] }
