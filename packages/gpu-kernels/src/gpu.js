import { InputError, requireChoice, requireKnownKeys } from "@np/core";
import { BACKENDS, findDevice } from "./device/device.js";
import { Program } from "./device/program.js";
import { mixture } from "./mixture/mixture.js";
import { pairs } from "./pairs/pairs.js";
import { solid } from "./solid/solid.js";
import { matrix } from "./sparse/matrix.js";
async function bestDevice(candidates) {
  let emulated;
  for (const backend of candidates) {
    const device = await findDevice(backend);
    if (device && !device.emulated) return device;
    emulated ??= device;
  }
  return emulated;
}
function fallBack({ backend, name }) {
  const cause = backend === "webasm" ? "no GPU is in use" : `${name} only emulates a GPU`;
  return `${cause}, so gpu.js runs its ${backend} backend on the CPU, in single precision; the cpu backend is faster and more accurate`;
}
/**
 * Finds a device.
 * @throws `InputError` if the backend that was asked for is not available.
 */
export async function openGpu(options = {}) {
  requireKnownKeys(options, ["backend"]);
  const { backend } = options;
  const device = await bestDevice(
    backend === undefined ? BACKENDS : [requireChoice(backend, BACKENDS, ["backend"])],
  );
  if (!device) {
    const reason = `${backend} is not available here; leave it out, to take the best that is`;
    throw new InputError(reason, ["backend"]);
  }
  const library = device.open();
  const program = () => new Program(device, library);
  return {
    backend: device.backend,
    name: device.name,
    warnings: device.emulated ? [fallBack(device)] : [],
    solid: (options) => solid(program(), options),
    mixture: (options) => mixture(program(), options),
    pairs: (options) => pairs(program(), options),
    matrix: (a) => matrix(program(), a),
    close: () => library.destroy(),
  };
}
