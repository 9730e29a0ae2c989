import { InputError, requireChoice, requireFinite, requireKnownKeys } from "@np/core";
import { requirePositive } from "@np/core";
import { functionSpace, type Space } from "@np/core/elements";
import { cellShapes, type Mesh } from "@np/core/mesh";
import { periodicAxes } from "@np/core/points";
import { Stepper, Warnings } from "@np/core/stepping";
import { requireMemory } from "@np/core/wasm";
import type { FaceFlow, PorousMediumFem, PorousMediumFemOptions } from "./api.js";
import { boundaryEntries } from "./boundary.js";
import { cellPermeability } from "./data.js";
import { logDensity } from "./log-density.js";
import { mixed } from "./mixed.js";
import type { Discretisation, Medium } from "./network.js";
import { PorousScheme } from "./scheme.js";
import { Supply } from "./supply.js";
import { Watch } from "./watch.js";

// prettier-ignore
const KEYS = ["exponent", "coefficient", "permeability", "source", "domain", "periodic", "initial", "boundary", "method"] as const;

/** The most memory that a problem needs, which is while it is set up. */
function bytesFor({ cells }: Mesh): number {
  return cells.reduce(
    (sum, { type, nodes }) => sum + nodes.length * (100 + 70 * cellShapes[type].dimension ** 2),
    0,
  );
}

function checkedSpace(domain: Mesh): Space {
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

function checkedMedium(options: PorousMediumFemOptions): Medium {
  requireKnownKeys(options, KEYS);
  const exponent = requireFinite(options.exponent, ["exponent"]);
  if (exponent < 1) {
    const reason = `is ${exponent}, which is fast diffusion and has no front; give 1 or more`;
    throw new InputError(reason, ["exponent"]);
  }
  const coefficient = requirePositive(options.coefficient ?? 1, ["coefficient"]);
  requireKnownKeys(options.initial, ["density"], ["initial"]);
  const space = checkedSpace(options.domain);
  const { mesh } = space;
  return {
    space,
    mesh,
    exponent,
    coefficient,
    permeability: cellPermeability(mesh, options.permeability).map((k) => coefficient * k),
    periodic: periodicAxes(options.periodic, mesh.dimension),
    boundary: boundaryEntries(options.boundary),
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
 * The porous medium equation ∂ρ/∂t = ∇·(κ k ∇ρᵐ) + s on a fixed mesh. The density is never negative,
 * may be exactly 0, and its supports may merge. Between walls and without a source, the mass is
 * constant and the energy falls at any step.
 */
export function porousMediumFem(options: PorousMediumFemOptions): PorousMediumFem {
  const medium = checkedMedium(options);
  const chosen = options.method ?? "log-density";
  const given = typeof chosen === "object" ? chosen : { name: chosen };
  requireChoice(given.name, ["log-density", "mixed"], ["method"]);
  const warnings = new Warnings();
  const method =
    given.name === "mixed"
      ? mixed(medium, { ...given, name: "mixed" })
      : logDensity(medium, { ...given, name: "log-density" }, warnings);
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
