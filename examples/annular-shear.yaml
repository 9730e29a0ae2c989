# An inner wall starts to turn in a ring of glass beads: the bed yields from the top, and a band forms.
model: granular-flow
parameters: { d: 1e-3, radius: 60*d, speed: 1e-3 }
domain: { box: [[radius, 0], [radius + 10*d, 5*d]], cells: [20, 8] }
geometry: axisymmetric
material:
  staticFriction: 0.3819
  rateSensitivity: 0.9377
  nonlocalAmplitude: 0.48
  grainDiameter: d
  grainDensity: 2450
  packingFraction: 0.62
  shearModulus: 1e6
  bulkModulus: 1e7
gravity: [0, -9.81]
boundary:
  - { region: xMin, velocity: { x: 0 }, angularVelocity: speed/radius }
  - { region: xMax, velocity: { x: 0 }, angularVelocity: 0 }
  - { region: yMin, velocity: { y: 0 } }
  - { region: yMax, pressure: 0.1*0.62*2450*9.81*d }
method: transient
time: { end: 0.002*d/speed }
probes:
  torque: { field: torque, sum: xMin }
  creep: { field: velocity.z, at: [radius + 5*d, 5*d] }
