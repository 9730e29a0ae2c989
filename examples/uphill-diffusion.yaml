# B starts uniform, yet two other gases that mix through it pile it up against its own gradient.
model: maxwell-stefan
species: [B, A, C]
diffusivities: [[A, B, 0.833], [A, C, 0.833], [B, C, 0.168]]
domain: { box: [[0, 0], [2, 2]], cells: [40, 40] }
initial:
  A: 0.4 + 0.4*tanh((max(abs(x - 1), abs(y - 1)) - 0.5)/0.1)
  B: 0.2
  C: 0.4 - 0.4*tanh((max(abs(x - 1), abs(y - 1)) - 0.5)/0.1)
time: { end: 0.1, tolerance: 1e-4 }
output: { fields: [B, A, C, flux.B, uphill.B] }
probes:
  dragged: { field: B, at: [0.7, 0.7] }
