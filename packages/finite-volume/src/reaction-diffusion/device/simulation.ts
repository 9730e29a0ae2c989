// The scheme on the host takes no step of its own. At each fetch its stepper sees one long step, to the
// state of the device, so that error control, guarantees, output and checkpoints are those of the CPU.
import { SolveError } from "@np/core";
import { requirePositive } from "@np/core/options";
import { Stepper, type Guarantee } from "@np/core/stepping";
import type { ReactionDiffusionOptions } from "../api.js";
import { readProblem, type Problem } from "../problem.js";
import { StrangScheme } from "../scheme.js";
import type { DeviceReactionDiffusion, MixtureDevice } from "./api.js";
import { heatWeights, mixtureArrays } from "./arrays.js";

/** What rounding in single precision may do to a total over a long run, and to the energy between two fetches. */
const SLACK = { constant: 1e-4, falling: 1e-5 };

class Mirror extends StrangScheme {
  declare guarantees: readonly Guarantee[];
  /** What the next step leads to. */
  fetched?: Float64Array;

  constructor(problem: Problem) {
    super(problem);
    this.guarantees = this.guarantees.map((guarantee) => ({
      ...guarantee,
      slack: guarantee.is === "falling" ? SLACK.falling : SLACK.constant,
      why: () => "single precision has lost too much; take fewer steps, or use the cpu backend",
    }));
  }

  get concentrationsNow(): Float64Array {
    return this.state().concentrations as Float64Array;
  }

  override advance(): void {
    if (this.fetched) this.load({ concentrations: this.fetched });
  }

  /** Warns if a step from here is too long to be accurate. A kernel cannot report that, so the host tries it. */
  rehearse(dt: number, time: number): void {
    const concentrations = this.concentrationsNow.slice();
    try {
      super.advance(dt, time);
      this.judgeStep(time + dt);
    } finally {
      this.load({ concentrations });
    }
  }
}

/**
 * The mixture of {@link reactionDiffusion}, with its stages taken on a device in single precision.
 * @throws `InputError` also for order 3, implicit diffusion, and rates that change in time.
 */
export async function reactionDiffusionOn(
  device: MixtureDevice,
  options: ReactionDiffusionOptions,
): Promise<DeviceReactionDiffusion> {
  const problem = readProblem(options);
  const { grid, stirred, floor, warnings, bytes } = problem;
  const arrays = mixtureArrays(problem);
  const mirror = new Mirror(problem);
  const stepper = new Stepper(mirror, warnings);
  const remote = await device.mixture(arrays);
  /** How far the device is ahead of the host; nothing if it has yet to be given the host's state. */
  let ahead: number | undefined;

  const react = (tau: number): Promise<void> => remote.react(tau, mirror.reactionDamping(tau));
  const split = async (dt: number): Promise<void> => {
    if (stirred) return react(dt);
    await react(dt / 2);
    for (let axis = 0; axis < grid.dimension; axis++)
      await remote.diffuse(axis, heatWeights(problem, axis, dt));
    await react(dt / 2);
  };
  const catchUp = async (tolerance?: number): Promise<void> => {
    if (!ahead) return;
    const time = stepper.time + ahead;
    const values = await remote.read().catch((error: unknown) => {
      if (!(error instanceof SolveError)) throw error;
      throw new SolveError(error.reason, { time, retryable: tolerance !== undefined });
    });
    mirror.fetched = values.map((value) => Math.max(value, floor));
    stepper.step(ahead, tolerance);
    ahead = 0;
  };

  return {
    bytes,
    conserved: mirror.conserved,
    warnings: stepper.warnings,
    get time() {
      return stepper.time + (ahead ?? 0);
    },
    get relativeRate() {
      return stepper.relativeRate;
    },
    async step(dt, tolerance) {
      requirePositive(dt, ["step"]);
      if (tolerance !== undefined) await catchUp();
      if (ahead === undefined) {
        if (tolerance === undefined) mirror.rehearse(dt, stepper.time);
        await remote.write(mirror.concentrationsNow);
      }
      await split(dt);
      ahead = (ahead ?? 0) + dt;
      if (tolerance === undefined) return;
      await catchUp(tolerance).catch((error: unknown) => {
        ahead = undefined;
        throw error;
      });
    },
    fetch: () => catchUp(),
    suggestedStep: (tolerance) => stepper.suggestedStep(tolerance),
    diagnostics: () => stepper.diagnostics(),
    snapshot: (fields) => stepper.snapshot(fields),
    save: () => stepper.save(),
    restore(state) {
      stepper.restore(state);
      ahead = undefined;
    },
  };
}
