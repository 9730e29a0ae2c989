import { Part } from "./tables.js";
/** Each stage uses only the one before it. `fit` turns differences into a ghost's derivatives. */
// prettier-ignore
const ORDERS = {
    3: { nodes: [0, 2 / 3, 2 / 3], weights: [1 / 4, 3 / 8, 3 / 8], fit: [[6 / 5, 2 / 5, 0], [12 / 5, -6 / 5, 0]] },
    4: { nodes: [0, 1 / 2, 1 / 2, 1], weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6], fit: [[8 / 9, 37 / 54, -7 / 54], [8 / 3, -13 / 9, 1 / 9], [8 / 3, -22 / 9, 10 / 9]] },
};
function verlet(body) {
  return async (dt) => {
    const [start, end] = [body.arrays, body.time + dt];
    const half = await body.combine([1, start.v], [dt / 2, start.a]);
    const u = await body.hold(await body.combine([1, start.u], [dt, half]), end);
    const a = await body.acceleration(u, end, Part.whole, true);
    await body.commit({ u, a, v: await body.combine([1, half], [dt / 2, a]) }, end);
    body.tidy();
  };
}
/** The stages of a Runge-Kutta step on ü = a(u, t), with the velocity stages eliminated. */
class Stages {
  body;
  order;
  constructor(body, order) {
    this.body = body;
    this.order = order;
  }
  /** Where a part gets to from t, with `bend` = (Δu − dt v)/dt². Breaks no bond. */
  async advance({ u, v, a }, t, dt, part = Part.whole, surround) {
    const { body, order } = this;
    const { nodes, weights } = ORDERS[order];
    const slopes = [a];
    for (let j = 1; j < order; j++) {
      const w1 = nodes[j] * dt;
      const w2 = w1 * nodes[j - 1] * dt;
      let stage = await body.combine([w1, v], [w2, slopes[j - 2] ?? a], [1, u]);
      if (surround)
        stage = await body.select(
          part,
          stage,
          await surround(w1, w2, w2 * (nodes[j - 2] ?? 0) * dt),
        );
      slopes.push(await body.acceleration(await body.hold(stage, t + w1), t + w1, part));
    }
    const bend = await body.combine(
      ...slopes.slice(0, -1).map((slope, j) => [weights[j + 1] * nodes[j + 1], slope]),
    );
    // Small terms come first, so that the state is rounded only once.
    return {
      bend,
      u: await body.combine([dt * dt, bend], [dt, v], [1, u]),
      v: await body.combine(...slopes.map((slope, j) => [weights[j] * dt, slope]), [1, v]),
    };
  }
  /** Ends a step: places what is held, breaks bonds, and finds the acceleration for the next. */
  async finish({ u: free, v }, t) {
    const { body } = this;
    const u = await body.hold(free, t);
    await body.commit({ u, v, a: await body.acceleration(u, t, Part.whole, true) }, t);
  }
  async step(dt) {
    const { arrays, time } = this.body;
    await this.finish(await this.advance(arrays, time, dt), time + dt);
  }
}
function rungeKutta(body, order) {
  const stages = new Stages(body, order);
  return (dt) => stages.step(dt).then(() => body.tidy());
}
function multiTimeStep(body, order, substeps) {
  const stages = new Stages(body, order);
  /** The two levels before the present one, newest first. Without them the whole body takes substeps. */
  let earlier = [];
  let lastStep = 0;
  async function split(dt) {
    const { time, arrays: now } = body;
    const [last, older] = earlier;
    const rate = (to, from) => body.combine([1 / dt, to], [-1 / dt, from]);
    const jerk = await rate(now.a, last.a);
    const coarse = await stages.advance(now, time, dt, Part.coarse, (w1, w2, w3) =>
      body.combine([w3, jerk], [w2, now.a], [w1, now.v], [1, now.u]),
    );
    // The fine points see a polynomial through their coarse neighbours, from a time s into the step.
    const differences = [coarse.bend, await rate(now.v, last.v), await rate(last.v, older.v)];
    const ghosts = (s) => {
      const taylor = [0, 0, 1, s, s ** 2 / 2, s ** 3 / 6, s ** 4 / 24];
      return (w1, w2, w3) => {
        const of = (k) => taylor[k + 2] + w1 * taylor[k + 1] + w2 * taylor[k] + w3 * taylor[k - 1];
        const terms = differences.map((difference, m) => [
          ORDERS[order].fit.reduce((sum, row, k) => sum + (of(k + 2) * row[m]) / dt ** k, 0),
          difference,
        ]);
        return body.combine(...terms, [s + w1, now.v], [1, now.u]);
      };
    };
    const short = dt / substeps;
    let fine = await stages.advance(now, time, short, Part.fine, ghosts(0));
    for (let k = 1; k < substeps; k++) {
      const [t, surround] = [time + k * short, ghosts(k * short)];
      const u = await body.hold(await body.select(Part.fine, fine.u, await surround(0, 0, 0)), t);
      const a = await body.acceleration(u, t, Part.fine, true);
      fine = await stages.advance({ ...fine, a }, t, short, Part.fine, surround);
      body.tidy(fine.u, fine.v, coarse.u, coarse.v, last.v, ...differences);
    }
    const u = await body.select(Part.fine, fine.u, coarse.u);
    await stages.finish({ u, v: await body.select(Part.fine, fine.v, coarse.v) }, time + dt);
  }
  return async (dt) => {
    if (Math.abs(dt - lastStep) > 1e-9 * dt) earlier = [];
    lastStep = dt;
    const levels = [body.arrays, ...earlier.slice(0, 1)];
    const tidy = () => body.tidy(levels[0].a, ...levels.map(({ v }) => v));
    if (earlier.length === 2) await split(dt).then(tidy);
    else for (let k = 0; k < substeps; k++) await stages.step(dt / substeps).then(tidy);
    earlier = levels;
  };
}
/** The step of a method, for a body that has just been written. */
export function stepOf(body, method = { name: "verlet" }) {
  if (method.name === "verlet") return verlet(body);
  if (method.name === "runge-kutta" || method.substeps === 1 || !method.fine.includes(1))
    return rungeKutta(body, method.order);
  return multiTimeStep(body, method.order, method.substeps);
}
