// The body on the host takes no step. It mirrors the device at each fetch, so that fields,
// diagnostics and checkpoints come from the same code as on the CPU.
import { InputError, type OptionPath } from "@np/core";
import type { PeridynamicsOptions } from "../api.js";
import type { Body } from "../body.js";
import { repels } from "../contact/contact.js";
import { chooseMethod } from "../methods/choose.js";
import type { Method } from "../methods/scheme.js";
import { assemble } from "../peridynamics.js";
import type { DeviceSolid, SolidDevice } from "./api.js";
import { solidArrays } from "./arrays.js";
import { BondList } from "./bond-list.js";

type Reading = Awaited<ReturnType<Awaited<ReturnType<SolidDevice["solid"]>>["read"]>>;

function requireKernels(options: PeridynamicsOptions, { inertia, multirate }: Method): void {
  const refuse = (what: string, path: OptionPath, mend: string): never => {
    throw new InputError(`${what} has no GPU kernel; ${mend}, or use the cpu backend`, path);
  };
  if (options.domain?.part) refuse("a body that is split over ranks", [], "run it on one process");
  if (!inertia) refuse("static", ["method"], "choose a dynamic method");
  if (multirate?.follow)
    refuse(
      "a fine region that follows cracks",
      ["method", "follow"],
      "give fine, with follow: false",
    );
  if (options.obstacles?.length)
    refuse("an obstacle", ["obstacles"], "prescribe a velocity instead");
  if (repels(options))
    refuse("contact", [options.contact ? "contact" : "bodies"], "set contact: false");
}

/** Copies the motion that was read into the body, whose constrained entries keep their double precision. */
function mirror(body: Body, reading: Reading, time: number): void {
  const { layout, bonds } = body;
  const { dimension, slotOf } = layout;
  for (const key of ["displacement", "velocity", "force"] as const) {
    const [from, to] = [reading[key], body[key]];
    for (let point = 0, k = 0; point < slotOf.length; point++)
      for (let axis = 0; axis < dimension; axis++) to[layout.index(point, axis)] = from[k++];
  }
  body.constraints.place(body.displacement, time);
  const { dilatation } = bonds;
  if (dilatation) reading.dilatation?.forEach((p, point) => (dilatation.p[slotOf[point]] = p));
  bonds.strainEnergy = reading.strainEnergy;
  body.time = time;
}

/**
 * The solid of {@link peridynamics}, with its steps taken on a device in single precision.
 * @throws `InputError` also for statics, contact, obstacles and a fine region that follows cracks.
 */
export async function peridynamicsOn(
  device: SolidDevice,
  options: PeridynamicsOptions,
): Promise<DeviceSolid> {
  const method = chooseMethod(options);
  requireKernels(options, method);
  const { solid, body, scheme, warn, afterBreaking } = assemble(options);
  const { bonds, constraints, layout } = body;
  const held = new Float64Array(layout.size);
  const list = new BondList(bonds.store);
  const arrays = solidArrays(body, list.arrays, method);
  const remote = await device.solid(arrays);
  // The device keeps a method's earlier levels to itself, and builds them up again after a write.
  const withoutLevels = scheme.save?.();
  let time = 0;
  /** The totals when the state was last written to the device; nothing if that is still to do. */
  let written: { work: number; released: number } | undefined;

  const noteBroken = (broken: Int32Array): void => {
    const fresh = broken.subarray(bonds.broken);
    if (!fresh.length) return;
    for (const bond of fresh) list.break(bond);
    bonds.broken = broken.length;
    afterBreaking();
    if (arrays.method.name !== "multi-time-step" || arrays.method.substeps === 1) return;
    const [{ fine }, { first, second }] = [arrays.method, arrays.bonds];
    if (fresh.some((bond) => !fine[first[bond]] && !fine[second[bond]]))
      warn("coarse", "bonds broke outside the fine region; widen it");
  };
  return {
    ...solid,
    get time() {
      return time;
    },
    get warnings() {
      return solid.warnings;
    },
    async step(dt) {
      solid.checkStep?.(dt);
      if (!written) {
        const [displacement, velocity] = [body.displacement, body.velocity].map((v) =>
          layout.byPoint(v),
        );
        await remote.write({ time, displacement, velocity, broken: list.broken() });
        written = { work: body.externalWork, released: bonds.fractureEnergy };
      }
      await remote.step(dt);
      time += dt;
      // Prescribed velocities are integrated from the start of each step, as on the CPU.
      constraints.place(held, time);
      constraints.commit(held, time);
    },
    async fetch() {
      if (!written || body.time === time) return;
      const reading = await remote.read();
      mirror(body, reading, time);
      body.externalWork = written.work + reading.externalWork;
      bonds.fractureEnergy = written.released + reading.fractureEnergy;
      noteBroken(reading.broken);
    },
    restore(state) {
      solid.restore({ ...state, ...withoutLevels });
      [time, written] = [body.time, undefined];
    },
  };
}
