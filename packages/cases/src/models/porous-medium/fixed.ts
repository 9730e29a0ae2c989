import { InputError, type OptionPath, type Varying } from "@np/core";
import type { Mesh, Point } from "@np/core/mesh";
import { isSteady, refuseKeys, valueAt } from "@np/core/options";
import type { Periodic, Region } from "@np/core/points";
import { porousMediumFem } from "@np/fem-mixed";
import type { Permeability, PorousMediumFemOptions } from "@np/fem-mixed";
import * as z from "zod";
import { buildMesh } from "../../domain/cells.js";
import type { ModelInput, Problem } from "../../model.js";
import { choice, listOrWord, object } from "../../schema/building-blocks.js";
import type { CellDomainKeys } from "../../schema/domain.js";
import { where } from "../../schema/usual-keys.js";
import type { Values } from "../../schema/values.js";
import { widenedBox } from "./reach.js";

/** The options of each method whose mesh is fixed. */
export const fixedMethods = {
  "log-density": {
    stiffness: choice(["vertex", "edge"]).optional().describe("Where the mobility is taken."),
    start: choice(["interpolation", "projection"])
      .optional()
      .describe("How the starting density is put on the mesh."),
  },
  mixed: {},
};

type Schemas<Key extends keyof FixedKeys> = {
  [Name in Key]: z.ZodOptional<z.ZodType<FixedKeys[Name]>>;
};

/** The keys that only a fixed mesh honours in full. */
export function fixedKeys(values: Values): Schemas<"permeability" | "source" | "boundary"> {
  const { data, varying } = values;
  const region = where(values);
  const entry = object({
    region,
    density: varying.optional().describe("Held there."),
    flux: varying.optional().describe("Mass that enters per area and time."),
  });
  return {
    permeability: z
      .union([data, z.array(object({ region, value: data.describe("Of k there.") }))])
      .optional()
      .describe("The factor k in div(k grad(density^m)), or a list of regions with their values."),
    source: data.optional().describe("Mass added per volume and time."),
    boundary: listOrWord(entry, ["walls", "free"])
      .optional()
      .describe("Closed walls, free space beyond the domain, or regions that are held or fed."),
  };
}

/** The keys that {@link buildFixed} reads. */
export interface FixedKeys extends Pick<
  PorousMediumFemOptions,
  "exponent" | "initial" | "source" | "boundary"
> {
  permeability?: Varying | { region: Region; value: Varying }[];
  potential?: unknown;
  geometry?: string;
  resample?: unknown;
  domain: CellDomainKeys & { periodic?: Periodic };
  method?: { name: string };
}

/** Whether a case runs on a fixed mesh: by its method, or else by keys that need one. */
export function needsFixedMesh(keys: FixedKeys): boolean {
  const { method, permeability = 1, source, boundary, domain, exponent, potential } = keys;
  if (method) return method.name in fixedMethods;
  const open = source !== undefined || Array.isArray(boundary) || Boolean(domain.periodic);
  return open || typeof permeability !== "number" || (exponent === 1 && !potential);
}

function ofPlace(value: Varying, path: OptionPath): Permeability {
  if (!isSteady(value)) throw new InputError("cannot change in time; leave t out of it", path);
  return typeof value === "number" ? value : (x) => value(x, 0);
}

function steadyPermeability({
  permeability = 1,
}: FixedKeys): PorousMediumFemOptions["permeability"] {
  if (!Array.isArray(permeability)) return ofPlace(permeability, ["permeability"]);
  return permeability.map(({ region, value }, k) => ({
    region,
    value: ofPlace(value, ["permeability", k, "value"]),
  }));
}

/** Builds a case on a fixed mesh. */
export function buildFixed({ keys, on, files, time }: ModelInput<FixedKeys>): Problem {
  refuseKeys(keys, ["resample"], "has no effect on a mesh that is fixed; remove it");
  refuseKeys(
    keys,
    ["potential"],
    "a fixed mesh takes none; remove it, or try the method variational",
  );
  if ((keys.geometry ?? "plane") !== "plane")
    throw new InputError("a fixed mesh is only for plane; try the method variational", [
      "geometry",
    ]);
  const built = buildMesh(keys.domain, files);
  const read = on(built.mesh);
  const { exponent, source, boundary, permeability = 1 } = read;
  let mesh: Mesh = built.mesh;
  let { initial } = read;
  const wider =
    boundary === "free" && time && source === undefined && typeof permeability === "number"
      ? widenedBox(keys.domain, mesh, initial.density, exponent, permeability * time.end)
      : undefined;
  if (wider) {
    const { density } = initial;
    mesh = buildMesh(wider.domain, files).mesh;
    initial = { density: (x: Point) => (wider.wasInside(x) ? valueAt(density, x, 0) : 0) };
  }
  const method = (keys.method ?? { name: "log-density" }) as PorousMediumFemOptions["method"] & {
    name: string;
  };
  const { periodic } = keys.domain;
  const options = {
    exponent,
    permeability: steadyPermeability(read),
    source,
    domain: { ...mesh, periodic },
    initial,
    boundary,
    method,
  };
  return {
    method: method.name,
    mesh,
    simulation: porousMediumFem(options),
    warnings: built.warnings,
    emptyOutside: boundary === "free",
    isosurface: true,
  };
}
