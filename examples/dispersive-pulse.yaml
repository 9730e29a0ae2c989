# A pulse in a nonlocal bar splits and leaves an oscillating wake.
model: nonlocal-wave
domain: { box: [[-20], [20]], cells: [400] }
density: 1
micromodulus: 4*exp(-r^2)/sqrt(pi)
initial: { displacement: exp(-x^2) }
method: { name: trigonometric, space: midpoint }
time: { end: 12 }
probes:
  centre: { field: displacement, at: [0] }
output: { every: 0.5 }
