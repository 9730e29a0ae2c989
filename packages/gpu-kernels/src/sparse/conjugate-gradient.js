/** Iterations between two looks at the residual, each of which makes the host wait for the device. */
const BURST = 8;
/** Terms that one thread adds up. */
const FAN = 64;
/** Returns x · y, as an array of one number that stays on the device. */
function innerProduct(program, size) {
  const levels = [];
  for (let terms = size; !levels.length || terms > 1; terms = Math.ceil(terms / FAN)) {
    const columns = Math.ceil(terms / FAN);
    const body = `
      let total = 0;
      let j = i;
      for (let k = 0; k < ${FAN}; k++) {
        if (j >= ${terms}) break;
        total += x[0][j] ${levels.length ? "" : "* y[0][j]"};
        j += ${columns};
      }
      return total;`;
    levels.push(program.kernel({ rows: 1, columns }, body));
  }
  return async (x, y) => {
    let sums = await levels[0]({ x, y });
    for (const level of levels.slice(1)) sums = await level({ x: sums });
    return sums;
  };
}
/** Preconditioned conjugate gradients whose every number stays on the device. */
export function conjugateGradient(program, product, diagonal) {
  const dot = innerProduct(program, diagonal.columns);
  const precondition = program.kernel(diagonal, "return r[0][i] / diagonal[0][i];", { diagonal });
  // Once the residual is zero, so are both parts of each ratio.
  const addRatio = program.kernel(
    diagonal,
    `if (under[0][0] <= 0) return x[0][i];
    return x[0][i] + direction * (over[0][0] / under[0][0]) * y[0][i];`,
  );
  const value = async (scalar) => (await program.read(scalar))[0][0];
  return async (b, reduction, most) => {
    let [r, x] = [b, await program.upload(diagonal, () => 0)];
    let p = await precondition({ r });
    let energy = await dot(r, p);
    const target = reduction ** 2 * (await value(energy));
    let iterations = 0;
    do {
      for (const end = Math.min(most, iterations + BURST); iterations < end; iterations++) {
        const image = await product({ x: p });
        const ratio = { over: energy, under: await dot(p, image) };
        x = await addRatio({ x, y: p, direction: 1, ...ratio });
        r = await addRatio({ x: r, y: image, direction: -1, ...ratio });
        const z = await precondition({ r });
        energy = await dot(r, z);
        p = await addRatio({ x: z, y: p, direction: 1, over: energy, under: ratio.over });
        program.keep(x, r, p, energy);
      }
    } while (iterations < most && (await value(energy)) > target);
    return { x, iterations };
  };
}
