import { InputError } from "@np/core";
import { formatNumber, requireKnownKeys, requirePositive } from "@np/core/options";
import type { PeridynamicsOptions, Solid } from "./api.js";
import { Body } from "./body.js";
import { CrackTip } from "./crack-tip.js";
import { diagnostics } from "./diagnostics.js";
import { Fields } from "./fields.js";
import { chooseMethod } from "./methods/choose.js";
import type { Scheme, Warn } from "./methods/scheme.js";
import { gripWatch, idleWarnings, startingWarnings } from "./warnings.js";

// prettier-ignore
const KEYS = [
  "domain", "horizon", "material", "materials", "interfaces", "plane", "thickness", "area", "bondLaw",
  "corrections", "cracks", "noFail", "bodies", "contact", "obstacles", "initial", "boundary",
  "bodyForce", "method", "threads",
] as const;

/**
 * A brittle elastic solid, ρ ü = ∫ f(ξ, η) dV + b, in which bonds break for good at a critical stretch.
 *
 * Fields: `displacement`, `velocity`, `damage`, `reaction`, `strainEnergyDensity` and `stress`.
 * @throws `InputError` for an option that cannot be used, or a body beyond memory.
 */
export function peridynamics(options: PeridynamicsOptions): Solid {
  return assemble(options).solid;
}

/** A solid, and the parts of it that something else needs in order to take its steps. */
export interface Assembly {
  readonly solid: Solid;
  readonly body: Body;
  readonly scheme: Scheme;
  readonly warn: Warn;
  /** Call after bonds have broken. */
  afterBreaking(): void;
}

/** Checks the options and sets the solid up. */
export function assemble(options: PeridynamicsOptions): Assembly {
  requireKnownKeys(options, KEYS);
  const method = chooseMethod(options);
  const body = new Body(options, method);
  const fields = new Fields(body);
  const warnings = new Map<string, string>();
  const warn: Warn = (topic, message) => void (warnings.has(topic) || warnings.set(topic, message));
  const highestFrequency = body.highestFrequency();
  const scheme = method.create(body, highestFrequency, warn);
  const { stableStep, suggestedStep } = scheme;
  body.start(Number.isFinite(suggestedStep) ? suggestedStep : 1);
  for (const message of [...idleWarnings(options, body), ...startingWarnings(body)])
    warn(message, message);
  const tornGrip = gripWatch(body);
  const tip = body.rules.phases.breakable ? new CrackTip(body) : undefined;

  const checkStep = (dt: number): void => {
    if (requirePositive(dt, ["step"]) <= stableStep || method.allowUnstable) return;
    throw new InputError(
      `${formatNumber(dt)} is above the stable step ${formatNumber(stableStep)}; ` +
        `leave it out, or use ${formatNumber(suggestedStep, 2)}`,
      ["step"],
    );
  };
  const afterBreaking = (): void => {
    tip?.afterBreaking();
    const torn = !warnings.has("grip") && tornGrip();
    if (torn) warn("grip", torn);
  };
  const solid: Solid = {
    highestFrequency,
    stableStep,
    bytes: body.bytes,
    get time() {
      return body.time;
    },
    get warnings() {
      return [...warnings.values()];
    },
    checkStep,
    step(dt) {
      checkStep(dt);
      const broken = body.bonds.broken;
      scheme.step(dt);
      if (body.ranks.sum(body.bonds.broken - broken)) afterBreaking();
    },
    suggestedStep: () => suggestedStep,
    diagnostics: () => ({ ...diagnostics(body), ...tip?.diagnostics(), ...scheme.diagnostics?.() }),
    snapshot: (names) => fields.snapshot(names),
    save: () => ({ ...body.save(), ...tip?.save(), ...scheme.save?.() }),
    restore(state) {
      body.restore(state);
      tip?.restore(state);
      scheme.restore?.(state);
    },
  };
  return { solid, body, scheme, warn, afterBreaking };
}
