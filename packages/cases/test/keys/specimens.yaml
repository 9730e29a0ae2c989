# A tiny case of every model, in every kind of domain that it takes, with the methods to run it by.
line: &line { box: [[0], [1]], cells: [12] }
plane: &plane { box: [[0, 0], [1, 1]], cells: [6, 6] }
space: &space { box: [[0, 0, 0], [1, 1, 1]], cells: [3, 3, 3] }
brief: &brief { end: 0.004, step: 0.002 }
mound: &mound { density: "max(0.5 - x^2, 0)^2" }
solid: &solid
  model: peridynamics
  material: { youngsModulus: 1, density: 1, criticalStretch: 0.01 }
  boundary:
    - { region: xMin, displacement: { x: 0 } }
    - { region: xMax, displacement: { x: 0.1*t } }
  time: { end: 0.3, step: 0.03 }
grains: &grains
  staticFriction: 0.38
  rateSensitivity: 0.94
  nonlocalAmplitude: 0.48
  grainDiameter: 0.2
  grainDensity: 1
  packingFraction: 0.62
walls: &walls
  - { region: yMin, velocity: { x: 0, y: 0, z: 0 } }
  - { region: yMax, pressure: 10, velocity: { x: 0, z: 0.01 } }

specimens:
  - { <<: *solid, methods: [verlet, static], domain: *line, horizon: 0.26 }
  - { <<: *solid, methods: [verlet, runge-kutta, multi-time-step], domain: *plane, horizon: 0.4 }
  - { <<: *solid, methods: [verlet], domain: *space, horizon: 0.7 }
  - { <<: *solid, methods: [verlet], domain: { mesh: square.obj }, horizon: 0.6 }
  - { <<: *solid, methods: [verlet], domain: { mesh: cloud.txt }, horizon: 0.6 }
  - &wave
    model: nonlocal-wave
    methods: [verlet, implicit-midpoint, trigonometric]
    domain: *line
    density: 1
    horizon: 0.3
    micromodulus: 100*(1 - r)
    boundary: free
    initial: { displacement: 0.01*x^2 }
    time: *brief
  - { <<: *wave, methods: [verlet], micromodulus: null, force: "100*(eta + eta^3)" }
  - { model: nonlocal-wave, density: 1, horizon: 0.3, micromodulus: 1, dispersion: { upTo: 3 } }
  - &bar
    model: state-based-bar
    methods: [collocation]
    domain: *line
    horizon: 0.25
    alpha: 1
    beta: 1
    load: 1 + x
  - { <<: *bar, density: 1e-3, time: { end: 0.4, step: 0.2 } }
  - &diffusion
    model: nonlocal-diffusion
    methods: [mollified, optimized]
    domain: *line
    horizon: 0.25
    source: 1 + x
  - { <<: *diffusion, methods: [mollified], time: *brief }
  - { <<: *diffusion, methods: [optimized], domain: { mesh: square.obj }, horizon: 0.4 }
  - &porous
    model: porous-medium
    methods: [trajectory, flow-dynamic, variational, moving-mesh, log-density, mixed]
    exponent: 2
    domain: *line
    initial: *mound
    time: *brief
  - <<: *porous
    methods: [flow-dynamic, variational, moving-mesh, log-density, mixed]
    domain: *plane
  - &flow
    model: gradient-flow
    methods: [trajectory, flow-dynamic]
    internalEnergy: density^2
    interaction: -exp(-r^2)
    domain: *line
    initial: *mound
    time: *brief
  - { <<: *flow, methods: [flow-dynamic], domain: *plane }
  - &drift
    model: fokker-planck
    methods: [gauss-lobatto, cell-centred, explicit]
    domain: *line
    initial: { density: 1 + x^2 }
    time: *brief
  - { <<: *drift, model: keller-segel, domain: *plane }
  - { <<: *drift, model: keller-segel, methods: [gauss-lobatto] }
  - <<: *drift
    model: quantum-diffusion
    methods: [implicit, fully-implicit, explicit, linear]
    bohm: 1e-3
    initial: { density: 2 + cos(5*pi*x) }
  - &mixture
    model: reaction-diffusion
    methods: [strang]
    species: [A, B]
    reactions: [{ equation: 2 A <=> B, forward: 2, backward: 1 }]
    initial: { A: 2, B: 1 }
    time: *brief
  - { <<: *mixture, domain: *plane, diffusivities: { A: 1, B: 2 }, initial: { A: 1 + x, B: 1 } }
  - &gases
    model: maxwell-stefan
    methods: [implicit]
    species: [A, B]
    diffusivities: [[A, B, 1]]
    domain: *line
    initial: { A: 0.2 + x/2, B: 0.8 - x/2 }
    time: *brief
  - { <<: *gases, domain: *plane }
  - &shear
    model: granular-flow
    methods: [steady]
    domain: { box: [[1, 0], [2, 1]], cells: [1, 3], periodic: [x] }
    material: *grains
    boundary: *walls
  - <<: *shear
    methods: [transient]
    material: { <<: *grains, shearModulus: 1e4, bulkModulus: 1e5 }
    time: { end: 1, step: 0.5 }
  - model: barycenter
    methods: [{ name: primal-dual, degree: 2, maxIterations: 40 }]
    domain: { box: [[0], [1]], cells: [4] }
    inputs: [0.1 + x, 1.1 - x]
    frames: 2
