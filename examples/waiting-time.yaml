# A mound with flat edges steepens in place, and its fronts start to move only at t = 2/9.
model: porous-medium
exponent: 2
parameters: { theta: 0.25 }
domain: { box: [[-4], [1]], cells: [800] }
initial:
  density: if(-pi < x < 0, ((1 - theta)*sin(x)^2 + theta*sin(x)^4)/2, 0)
method: trajectory
time: { end: 0.6 }
output: { every: 0.1 }
