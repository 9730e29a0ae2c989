import { requireLength } from "../dense/vectors.js";
import type { Transform, TransformShape } from "./api.js";
import { readShape } from "./lengths.js";
import { axesTransform } from "./lines.js";
import { PlanMemory } from "./memory.js";

/**
 * Plans Xₖ = Σⱼ xⱼ exp(−2πi jk/n) along every axis, for any lengths. Real and imaginary parts
 * alternate in the arrays.
 */
export function complexFft(shape: TransformShape): Transform {
  const { lengths, size } = readShape(shape);
  const memory = new PlanMemory();
  const data = memory.buffer(2 * size);
  const transform = axesTransform(memory, lengths, 0);
  memory.seal();

  function apply(out: Float64Array, input: Float64Array, name: string, sign: number): void {
    requireLength(out, 2 * size, "out");
    requireLength(input, 2 * size, name);
    memory.enter();
    data.values.set(input);
    transform(data.address, sign);
    if (sign > 0) memory.kernels.scale(data.address, size, 1 / size);
    out.set(data.values);
  }
  return {
    forward: (out, values) => apply(out, values, "values", -1),
    inverse: (out, spectrum) => apply(out, spectrum, "spectrum", 1),
  };
}
