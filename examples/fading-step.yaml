# A square of heat under nonlocal diffusion. Its sharp edge fades, but is never smoothed away.
model: nonlocal-diffusion
domain: { box: [[-1, -1], [1, 1]], cells: [50, 50] }
horizon: 0.4
initial: { u: "max(abs(x), abs(y)) < 0.42" }
time: { end: 0.04 }
probes:
  centre: { field: u, at: [0, 0] }
  outside: { field: u, at: [0.6, 0] }
