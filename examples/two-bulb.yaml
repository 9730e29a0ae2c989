# Duncan and Toor's two bulbs: nitrogen diffuses against its own gradient, as they measured.
# Lengths are in centimetres and times in hours.
model: maxwell-stefan
parameters: { length: 8.59, hour: 3600 }
species: [N2, H2, CO2]
diffusivities: [[H2, N2, 0.833*hour], [H2, CO2, 0.680*hour], [N2, CO2, 0.168*hour]]
domain: { box: [[0], [length]], cells: [41] }
area: length/258.1 # The capillary's calibrated length over area is 258.1 per cm.
regions: { first: x < length/2 }
initial:
  N2: if(first, 0.461, 0.522)
  H2: if(first, 0.539, 0)
  CO2: if(first, 0, 0.478)
boundary:
  - { region: xMin, reservoir: 77.99 }
  - { region: xMax, reservoir: 78.63 }
time: { end: 14 }
output: { fields: [N2, H2, CO2, flux.N2, uphill.N2] }
probes:
  N2_bulb1: { field: N2, at: [0] }
  N2_bulb2: { field: N2, at: [length] }
  H2_bulb1: { field: H2, at: [0] }
  H2_bulb2: { field: H2, at: [length] }
  CO2_bulb1: { field: CO2, at: [0] }
  CO2_bulb2: { field: CO2, at: [length] }
measured:
  N2_bulb1:
    source: &source >-
      J. B. Duncan and H. L. Toor, AIChE J. 8 (1962) 38-41, Figure 2, as digitised (±0.005) in
      computational-chemical-engineering/pymrm-gallery
    points: [[1, 0.5041], [2, 0.513], [4, 0.5334], [12, 0.5574]]
  N2_bulb2:
    source: *source
    points: [[1, 0.4761], [2, 0.469], [4, 0.4479], [12, 0.4233]]
  H2_bulb1:
    source: *source
    points: [[1, 0.4568], [2, 0.4165], [4, 0.3587], [12, 0.2691]]
  H2_bulb2:
    source: *source
    points: [[1, 0.0809], [2, 0.119], [4, 0.1785]]
  CO2_bulb1:
    source: *source
    points: [[1, 0.0348], [2, 0.0651], [4, 0.1006], [12, 0.1689]]
  CO2_bulb2:
    source: *source
    points: [[1, 0.441], [4, 0.3744], [12, 0.3092]]
