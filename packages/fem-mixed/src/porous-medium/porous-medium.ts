import { InputError } from "@np/core";
import { functionSpace, type Space } from "@np/core/elements";
import { cellShapes, type Mesh } from "@np/core/mesh";
import { requireFinite, requireKnownKeys, requireMethod } from "@np/core/options";
import { periodicAxes } from "@np/core/points";
import { Stepper, Warnings } from "@np/core/stepping";
import { requireMemory } from "@np/core/wasm";
import type {
  FaceFlow,
  LogDensityMethod,
  MixedMethod,
  PorousMediumFem,
  PorousMediumFemOptions,
} from "./api.js";
import { readBoundary } from "./boundary.js";
import { cellPermeability } from "./data.js";
import { logDensity } from "./log-density.js";
import { mixed } from "./mixed.js";
import type { Discretisation, Medium } from "./network.js";
import { PorousScheme } from "./scheme.js";
import { Supply } from "./supply.js";
import { Watch } from "./watch.js";

// prettier-ignore
const KEYS = ["exponent", "permeability", "source", "domain", "initial", "boundary", "method"] as const;
const METHOD_KEYS = { "log-density": ["stiffness", "start"], mixed: [] };

/** The most memory that a problem needs, which is while it is set up. */
function bytesFor({ cells }: Mesh): number {
  return cells.reduce(
    (sum, { type, nodes }) => sum + nodes.length * (100 + 70 * cellShapes[type].dimension ** 2),
    0,
  );
}

function readSpace(domain: Mesh): Space {
  if (!Array.isArray(domain?.cells) || domain.cells.length === 0)
    throw new InputError("give a mesh of cells, from meshBox or a file for instance", ["domain"]);
  const bytes = bytesFor(domain);
  requireMemory(bytes, "the porous medium", "use fewer cells", ["domain"]);
  const space = functionSpace(domain);
  for (const { type } of space.mesh.cells) {
    if (cellShapes[type].nodes === cellShapes[type].corners) continue;
    const reason = `has ${type} cells, and both methods are of first order; mesh again with order 1`;
    throw new InputError(reason, ["domain"]);
  }
  return space;
}

function readMedium(options: PorousMediumFemOptions): Medium {
  requireKnownKeys(options, KEYS);
  const exponent = requireFinite(options.exponent, ["exponent"]);
  if (exponent < 1) {
    const reason = `is ${exponent}, which is fast diffusion and has no front; give 1 or more`;
    throw new InputError(reason, ["exponent"]);
  }
  requireKnownKeys(options.initial, ["density"], ["initial"]);
  const space = readSpace(options.domain);
  const { mesh } = space;
  const { permeability } = options;
  return {
    space,
    mesh,
    exponent,
    coefficient: typeof permeability === "number" ? permeability : 1,
    permeability: cellPermeability(mesh, permeability),
    periodic: periodicAxes(options.domain.periodic, mesh.dimension, ["domain", "periodic"]),
    boundary: readBoundary(options.boundary),
    initial: options.initial.density,
  };
}

class PorousStepper extends Stepper implements PorousMediumFem {
  constructor(
    private readonly porous: PorousScheme,
    private readonly method: Discretisation,
    warnings: Warnings,
    readonly bytes: number,
  ) {
    super(porous, warnings);
  }

  override step(dt: number, tolerance?: number): void {
    this.porous.adaptive = tolerance !== undefined;
    super.step(dt, tolerance);
  }

  faceFlow(): FaceFlow {
    if (this.method.faceFlow) return this.method.faceFlow(this.porous);
    throw new InputError("log-density has no fluxes through faces; use mixed", ["method"]);
  }
}

/**
 * The porous medium equation ∂ρ/∂t = ∇·(k ∇ρᵐ) + s on a fixed mesh. The density is never negative,
 * may be exactly 0, and its supports may merge. Between walls and without a source, the mass is
 * constant and the energy falls at any step.
 */
export function porousMediumFem(options: PorousMediumFemOptions): PorousMediumFem {
  const medium = readMedium(options);
  const chosen = requireMethod<LogDensityMethod | MixedMethod>(
    options.method,
    METHOD_KEYS,
    "log-density",
  );
  const warnings = new Warnings();
  const method = chosen.name === "mixed" ? mixed(medium) : logDensity(medium, chosen, warnings);
  const supply = new Supply(method.network, method.inlets, medium.boundary, options.source);
  if (supply.closed && method.start.every((density) => density === 0)) {
    throw new InputError(
      "is 0 all over the mesh and nothing enters; give some density, a source or an inflow",
      ["initial", "density"],
    );
  }
  const rim = options.boundary === "free" ? method.rim() : [];
  const scheme = new PorousScheme(medium, method, supply, new Watch(method.network, rim, warnings));
  return new PorousStepper(scheme, method, warnings, bytesFor(medium.mesh));
}
