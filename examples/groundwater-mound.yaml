# A mound of groundwater on a sloping bed spreads and slides downhill, in metres and days.
model: porous-medium
parameters: { conductivity: 10, porosity: 0.25, slope: 0.02 }
# Boussinesq's equation for the water's height above the bed, which stands as the density.
exponent: 2
permeability: conductivity/(2*porosity)
potential: -conductivity*slope*x/porosity
domain: { box: [[-50, -50], [50, 50]], spacing: 2.5 }
initial:
  density: max(4*(1 - (x/25)^2 - (y/45)^2), 0)
boundary: free
method: { name: variational, friction: uniform }
time: { end: 60, tolerance: 1e-4 }
probes:
  well: { field: nodalDensity, at: [100, 0] }
output: { every: 10 }
