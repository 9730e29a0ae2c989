packages:
  - packages/*
  - apps/*
  - tools/*

# Lets `pnpm test` and `pnpm start` work in a fresh clone.
verifyDepsBeforeRun: install

# esbuild's binary comes as a package, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
