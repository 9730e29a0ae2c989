# Nearly uniform cells gather into clusters by chemotaxis, until the first one blows up.
model: keller-segel
domain: { box: [[0, 0], [10, 10]], cells: [128, 128], periodic: true }
sensitivity: 8
decay: 3
initial:
  density: 1 + 0.02*(cos(0.6*pi*x + sin(0.2*pi*y)) + cos(0.2*pi*(x + 3*y)) + sin(0.4*pi*(x - y)))
stopAtBlowUp: true
method: { name: gauss-lobatto, timeOrder: 3 }
time: { end: 5 }
