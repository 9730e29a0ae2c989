# Brownian particles hop from the shallow well of a tilted potential into the deep one.
model: fokker-planck
parameters: { D: 0.25 }
domain: { box: [[-1.8, -1.2], [1.8, 1.2]], cells: [144, 96] }
diffusivity: D
potential: 0.5*(x^2 - 1)^2 + 0.15*x + 2*(y - 0.4*x^2 + 0.3)^2
initial: { density: exp(-((x - 1)^2 + y^2)/0.02)/(0.02*pi) }
method: { name: gauss-lobatto, timeOrder: 3 }
time: { end: 8 }
probes:
  escaped: { field: density, integral: x < 0 }
