export type { BarInitial, RadialKernel } from "../bar/api.js";
export type {
  BondForce,
  WaveBoundary,
  GaussianMicromodulus,
  IsotropicBondForce,
  NamedBondForce,
  NonlocalWave,
  NonlocalWaveOptions,
  VerletLimits,
  WaveMaterial,
  WaveMethod,
} from "./api.js";
export { waveDispersion, type Dispersion, type DispersionOptions } from "./dispersion.js";
export {
  classicalWave,
  gaussianPulse,
  type ClassicalWaveOptions,
  type GaussianPulseOptions,
} from "./exact.js";
export { nonlocalWave } from "./simulation.js";
