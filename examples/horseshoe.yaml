# A horseshoe of gas spreads through a porous medium, on a mesh that follows its front.
model: porous-medium
exponent: 3
domain: { box: [[-1.1, -1.1], [1.1, 1.1]], cells: [45, 45] }
initial:
  # Three quarters of a ring, and a round cap on each end.
  density: >-
    5*max((x < 0 or y < 0)*(1/16 - (sqrt(x^2 + y^2) - 3/4)^2),
    1/16 - x^2 - (y - 3/4)^2, 1/16 - (x - 3/4)^2 - y^2, 0)^(3/4)
boundary: free
method: variational
# With end: 1, the run fails where the fronts touch, and gives the time and the place.
time: { end: 0.3, step: 0.01 }
output: { every: 0.05 }
