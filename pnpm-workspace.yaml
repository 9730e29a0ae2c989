packages:
  - packages/*
  - apps/*
  - tools/*

# Lets `pnpm test` and `pnpm start` work in a fresh clone.
verifyDepsBeforeRun: install

# Their binaries come as packages, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - koffi

# The kernels use neither of gpu.js's native modules: one needs a compiler, and the other is large.
overrides:
  gpu.js>gl: "-"
  gpu.js>webgpu: "-"
  # pnpm would install this optional peer, of 130 MB, for every contributor.
  "@np/gpu-kernels>webgpu": "-"
