# Electrons tunnel through a barrier that a classical density at this temperature would hardly cross.
model: quantum-diffusion
parameters: { planck: 0.25 }
domain: { box: [[-1], [1]], cells: [400] }
bohm: planck^2/12
temperature: 0.05
potential: 0.6*exp(-(x/0.1)^2)
initial: { density: 1e-4 + exp(-((x + 0.6)/0.15)^2) }
method: { name: implicit, timeOrder: 3 }
time: { end: 40 }
probes:
  tunnelled: { field: density, integral: x > 0 }
