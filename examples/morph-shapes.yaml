# A ring, a cross and a triangle meet at their weighted Wasserstein barycenter.
model: barycenter
domain: { box: [[-1, -1], [1, 1]], cells: [12, 12] }
inputs:
  - abs(sqrt(x^2 + y^2) - 0.62) < 0.16
  - max(abs(x), abs(y)) < 0.8 and min(abs(x), abs(y)) < 0.2
  - y > -0.5 and y < 0.8 - 1.73*abs(x)
weights: [2, 1, 1]
normalize: true
beta: 0.0005 # a little entropy smooths the result
method: { name: primal-dual, timeCells: 1, subsamples: 3, tolerance: 0.001 }
