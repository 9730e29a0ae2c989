# A notched beam in three-point bending, carried through to separation in equilibrium steps.
model: peridynamics
parameters: { h: 2e-3, span: 0.24, depth: 0.06 }
domain: { box: [[-span/2 - 5*h, 0], [span/2 + 5*h, depth]], spacing: h }
thickness: 0.03
horizon: 3.015*h
material:
  { type: state-based, youngsModulus: 30e9, poissonRatio: 0.2, density: 2400, fractureEnergy: 100 }
cracks:
  - { from: [0, 0], to: [0, depth/3] }
regions:
  punch: abs(x) < 2*h and y > depth - h
  supports: abs(abs(x) - span/2) < h and y < h
noFail:
  - abs(abs(x) - span/2) < 5*h
boundary:
  - { region: punch, displacement: { y: -4e-4*t } }
  - { region: supports, displacement: { y: 0 } }
method: static
time: { end: 1, step: 0.02 }
