# Cases with every quantity written in the parameters m, s and kg. Each is run under all its `methods`.
# Steps and the like are left to the solver, since a hidden unit would lie in what it chooses.

- model: peridynamics
  methods: [verlet, runge-kutta, multi-time-step, { name: static, tolerance: 1e-10 }]
  domain: { box: [[0, 0], [2*m, m]], spacing: 0.1*m }
  thickness: 0.1*m
  horizon: 0.3015*m
  material: { youngsModulus: kg/m/s^2, density: kg/m^3, fractureEnergy: 2e-4*kg/s^2 }
  cracks: [{ from: [m, 0], to: [m, 0.3*m] }]
  boundary:
    - { region: x < 0.2*m, displacement: [0, 0] }
    - { region: x > 1.8*m, displacement: [0.02*t*m/s, 0] }
  time: { end: 3*s }

- model: peridynamics
  methods: [verlet]
  domain: { box: [[0, 0, -0.3*m], [m, m, 0]], spacing: 0.1*m }
  horizon: 0.2015*m
  material:
    type: state-based
    youngsModulus: kg/m/s^2
    poissonRatio: 0.3
    density: kg/m^3
    criticalStretch: 0.05
  obstacles: [{ type: ball, centre: [0.47*m, 0.41*m, (0.3 - 0.1*t/s)*m], radius: 0.3*m }]
  time: { end: 1.5*s }

- model: peridynamics
  methods: [verlet]
  domain:
    shape: { type: disc, centre: [0, 0], radius: m }
    holes: [{ type: disc, centre: [0, 0], radius: 0.3*m }]
    spacing: 0.1*m
  thickness: m
  horizon: 0.3*m
  material: { youngsModulus: kg/m/s^2, density: kg/m^3, criticalStretch: 0.01 }
  boundary: [{ region: y > 0.9*m, traction: [0, 0.01*kg/m/s^2] }]
  time: { end: s }

- model: nonlocal-wave
  methods: [verlet, implicit-midpoint, trigonometric]
  domain: { box: [[-8*m], [8*m]], cells: [32] }
  density: kg/m^3
  micromodulus: exp(-(r/m)^2)*kg/m^4/s^2
  initial: { displacement: 0.01*m*exp(-(x/m)^2) }
  time: { end: 2*s }

- model: state-based-bar
  methods: [collocation]
  domain: { box: [[0], [m]], cells: [32] }
  horizon: m/8
  alpha: kg/m^2/s^2
  beta: 2*kg/m^2/s^2
  load: kg/s^2

- model: state-based-bar
  methods: [collocation]
  domain: { box: [[0], [m]], cells: [32] }
  horizon: m/8
  alpha: kg/m^2/s^2
  beta: 2*kg/m^2/s^2
  density: kg/m
  initial: { displacement: 0.01*m*sin(pi*x/m) }
  time: { end: s }

- model: nonlocal-diffusion
  methods: [mollified, optimized]
  domain: { shape: { type: disc, centre: [0, 0], radius: m }, spacing: 0.4*m }
  horizon: 0.6*m
  diffusivity: m^2/s
  source: kg/s
  boundary: [{ region: layer, value: 0.1*kg*x/m }]

- model: nonlocal-diffusion
  methods: [mollified, optimized]
  domain:
    shape: { type: polygon, vertices: [[0, 0], [2*m, 0], [2*m, m], [m, m], [m, 2*m], [0, 2*m]] }
    spacing: 0.5*m
  horizon: 0.5*m
  diffusivity: m^2/s
  source: kg/s

- model: nonlocal-diffusion
  methods: [mollified, optimized]
  domain: { box: [[0], [m]], cells: [16] }
  horizon: 0.2*m
  diffusivity: m^2/s
  initial: { u: kg*sin(pi*x/m) }
  time: { end: 0.05*s }

- model: porous-medium
  methods: [trajectory, variational, moving-mesh, flow-dynamic, log-density, mixed]
  exponent: 2
  permeability: m^3/kg/s
  domain: { box: [[-2*m], [2*m]], cells: [24] }
  initial: { density: "max(1 - (x/m)^2, 0)*kg/m" }
  time: { end: 0.1*s, tolerance: 1e-3 }

- model: porous-medium
  methods: [variational, moving-mesh, flow-dynamic, log-density, mixed]
  exponent: 3
  permeability: m^6/kg^2/s
  domain: { box: [[-1.5*m, -1.5*m], [1.5*m, 1.5*m]], cells: [9, 9] }
  initial: { density: "sqrt(max(1 - (x/m)^2 - (y/m)^2, 0))*kg/m^2" }
  time: { end: 0.02*s, tolerance: 1e-3 }

- model: porous-medium
  methods: [log-density, mixed]
  exponent: 2
  permeability: m^4/kg/s
  domain:
    box: [[0, 0], [2*m, m]]
    holes: [{ type: disc, centre: [m, 0.5*m], radius: 0.25*m }]
    spacing: 0.3*m
  initial: { density: 0 }
  boundary: [{ region: xMin, density: kg/m^2 }]
  time: { end: 0.05*s, tolerance: 1e-2 }

- model: gradient-flow
  methods: [flow-dynamic]
  internalEnergy: density^2*m^4/kg/s
  interaction: -exp(-(r/m)^2)*m^2/kg/s
  domain: { box: [[-2*m, -2*m], [2*m, 2*m]], cells: [8, 8] }
  initial: { density: (0.1 + exp(-(x^2 + y^2)/m^2))*kg/m^2 }
  time: { end: 0.05*s, tolerance: 1e-3 }

- model: gradient-flow
  methods: [trajectory, flow-dynamic]
  internalEnergy: density^2*m^3/kg/s
  potential: 0.2*x^2/s
  interaction: -exp(-(r/m)^2)*m^2/kg/s
  domain: { box: [[-2*m], [2*m]], cells: [24] }
  initial: { density: "max(1 - (x/m)^2, 0)*kg/m" }
  time: { end: 0.2*s, tolerance: 1e-3 }

- model: fokker-planck
  methods: [gauss-lobatto, cell-centred, explicit]
  diffusivity: m^2/s
  potential: x*m/s
  domain: { box: [[-m, -m], [m, m]], cells: [6, 6] }
  initial: { density: (2 + y/m)*kg/m^2 }
  time: { end: 0.2*s, tolerance: 1e-4 }

- model: keller-segel
  methods: [gauss-lobatto]
  diffusivity: m^2/s
  sensitivity: 2*m^4/kg/s
  attractantDiffusivity: m^2/s
  decay: 1/s
  production: 1/s
  domain: { box: [[-m, -m], [m, m]], cells: [6, 6] }
  initial: { density: (2 + x*y/m^2)*kg/m^2 }
  time: { end: 0.2*s, tolerance: 1e-4 }

- model: quantum-diffusion
  methods: [implicit, fully-implicit]
  bohm: m^4/s
  temperature: m^2/s
  potential: x*m/s
  domain: { box: [[-m, -m], [m, m]], cells: [6, 6] }
  initial: { density: (2 + x*y/m^2)*kg/m^2 }
  time: { end: 0.01*s, tolerance: 1e-4 }
  output: { fields: [density] } # The chemical potential has ln(density), which a unit shifts.

- model: reaction-diffusion
  methods: [strang]
  species: [A, B, C]
  diffusivities: { A: 0.1*m^2/s, B: 0.2*concentration*m^4/kg/s, C: 0.3*m^2/s }
  reactions:
    - { equation: 2 A <=> B, forward: 2*m^2/kg/s, backward: 1/s }
    - { equation: A + B -> C, forward: m^2/kg/s }
  domain: { box: [[-m, -m], [m, m]], cells: [6, 6] }
  initial: { A: (2 + x/m)*kg/m^2, B: (2 + y/m)*kg/m^2, C: 0 }
  time: { end: 0.3*s, tolerance: 1e-3 }

- model: maxwell-stefan
  methods: [implicit]
  species: [A, B, C]
  diffusivities: [[A, B, m^2/s], [A, C, 0.5*m^2/s], [B, C, 0.1*m^2/s]]
  domain: { box: [[0], [m]], cells: [12] }
  initial: { A: 0.8*x/m, B: 0.2, C: 0.8 - 0.8*x/m }
  time: { end: 0.1*s, tolerance: 1e-3 }

- &grains
  model: granular-flow
  methods: [steady]
  domain: { box: [[0, 0, 0], [1e-3*m, 1e-3*m, 4e-3*m]], cells: [1, 1, 6], periodic: [x, y] }
  material: &beads
    staticFriction: 0.3819
    rateSensitivity: 0.9377
    nonlocalAmplitude: 0.48
    grainDiameter: 1e-3*m
    grainDensity: 2450*kg/m^3
    packingFraction: 0.62
  gravity: [0, 0, -9.81*m/s^2]
  boundary:
    - { region: zMin, velocity: { x: 0, y: 0, z: 0 } }
    - { region: zMax, pressure: 100*kg/m/s^2, velocity: { x: 1e-3*m/s, y: 0 } }

- <<: *grains
  methods: [transient]
  material: { <<: *beads, shearModulus: 1e6*kg/m/s^2, bulkModulus: 1e7*kg/m/s^2 }
  time: { end: 0.02*s }

- model: barycenter
  methods: [primal-dual]
  domain: { box: [[0], [m]], cells: [4] }
  inputs: [(0.1 + x/m)*kg/m, (1.1 - x/m)*kg/m]
  duration: s
  beta: 0.01*m^2/s^2

- model: barycenter
  methods: [primal-dual]
  domain: { box: [[0, 0], [m, m]], cells: [2, 2] }
  inputs: [(0.1 + x/m)*kg/m^2, (2 - y/m)*kg/m^2]
  duration: s
  alpha: 3/m^2
