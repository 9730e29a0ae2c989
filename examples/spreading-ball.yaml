# A ball of gas spreads in 3D on tetrahedra that follow it, against Barenblatt's solution.
model: porous-medium
exponent: 2
domain: { box: [[-1.05, -1.05, -1.05], [1.05, 1.05, 1.05]], cells: [12, 12, 12] }
initial:
  density: max(1 - x^2 - y^2 - z^2, 0)
boundary: free
method: moving-mesh
time: { end: 0.05, step: 0.002 }
exact:
  density: max(1 - (x^2 + y^2 + z^2)/(1 + 20*t)^(2/5), 0)/(1 + 20*t)^(3/5)
