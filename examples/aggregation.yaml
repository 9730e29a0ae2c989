# A swarm that attracts from afar and repels close up gathers into a semicircle with sharp edges.
model: gradient-flow
interaction: r^2/2 - ln(r)
domain: { box: [[-4], [4]], cells: [200] }
initial:
  density: max(1 - x^2/9, 0)*(1 + 0.8*sin(2*x)^2)/5.6
method: flow-dynamic
time: { end: 8 }
output: { every: 0.5 }
