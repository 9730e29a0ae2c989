# A torus and a ball meet in 3D. The report plays the paths as a level surface.
model: barycenter
domain: { box: [[-1, -1, -0.6], [1, 1, 0.6]], cells: [6, 6, 4] }
# A body may also come from a closed surface: { body: part.stl, fit: [[-0.9, -0.9, -0.5], [0.9, 0.9, 0.5]] }
inputs:
  - (sqrt(x^2 + y^2) - 0.62)^2 + z^2 < 0.26^2
  - x^2 + y^2 + z^2 < 0.55^2
weights: [2, 1]
normalize: true
method: { name: primal-dual, timeCells: 1, subsamples: 3, tolerance: 0.002 }
