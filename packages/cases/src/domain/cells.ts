import { InputError } from "@np/core";
import { meshBall, meshBox, meshCylinder, meshDisc, meshInterval } from "@np/core/generators";
import { materialMesh, type Mesh } from "@np/core/mesh";
import { refuseKeys, withinOption } from "@np/core/options";
import type { CaseFiles } from "../model.js";
import type { CellDomainKeys, ShapeKeys } from "../schema/domain.js";
import { cutCells, meshOutline } from "./holes.js";
import { loadMesh } from "./mesh-file.js";
import { refined } from "./refine.js";
import { centreOf } from "./shapes.js";

type Built = { mesh: Mesh; warnings: readonly string[] };

function meshShape(shape: ShapeKeys, keys: CellDomainKeys): Mesh {
  const { cells, spacing, element, grading } = keys;
  if (shape.type === "box" && grading === undefined)
    return meshBox({ box: shape.box, cells, spacing, element });
  if (shape.type === "box") {
    if (shape.box[0].length !== 1 || cells?.length !== 1 || spacing !== undefined)
      throw new InputError("works on a disc, or on a 1D box with cells", ["grading"]);
    return meshInterval({ box: shape.box, cells: cells[0], grading, element });
  }
  refuseKeys(keys, ["cells"], `divides only a box; give a ${shape.type} a spacing`);
  if (spacing === undefined)
    throw new InputError("is missing; give the length that edges should have", ["spacing"]);
  if (shape.type !== "disc")
    refuseKeys(keys, ["grading"], "works on a disc or a 1D box; leave it out");
  if (shape.type === "polygon") return meshOutline(shape, keys);
  if (shape.type === "cylinder") {
    const { from, to, radius } = shape;
    return meshCylinder({ from, to, radius, spacing, element });
  }
  const round = { centre: centreOf(shape), radius: shape.radius, spacing, element };
  return shape.type === "disc" ? meshDisc({ ...round, grading }) : meshBall(round);
}

function generate(shape: ShapeKeys, keys: CellDomainKeys): Built {
  refuseKeys(keys, ["scale"], "is for a mesh file; leave it out");
  const { holes = [], element, cells } = keys;
  const isPlane =
    shape.type === "box" ? shape.box[0].length === 2 : ["disc", "polygon"].includes(shape.type);
  const fitted = holes.length > 0 && isPlane && !cells && !element?.startsWith("quad");
  try {
    const mesh = fitted ? meshOutline(shape, keys) : meshShape(shape, keys);
    return fitted || !holes.length || shape.type === "polygon"
      ? { mesh, warnings: [] }
      : cutCells(mesh, holes);
  } catch (error) {
    // The generators take the shape's keys and the domain's as one.
    const ofShape = error instanceof InputError && keys.shape && String(error.path[0]) in shape;
    throw ofShape ? new InputError(error.reason, ["shape", ...error.path]) : error;
  }
}

function imported(path: string, keys: CellDomainKeys, files: CaseFiles): Built {
  const reason = "a mesh file has its own cells; leave it out, or make them finer with refine";
  refuseKeys(keys, ["cells", "spacing", "element", "grading", "holes"], reason);
  const file = loadMesh(path, keys, files);
  return { mesh: withinOption(["mesh"], () => materialMesh(file)), warnings: file.warnings };
}

/** The cells of a domain: generated for a box or a shape, or the material part of a mesh file. */
export function buildMesh(keys: CellDomainKeys, files: CaseFiles): Built {
  return withinOption(["domain"], () => {
    const { box, mesh: path, refine } = keys;
    const shape = keys.shape ?? (box && { type: "box", box });
    if ([box, keys.shape, path].filter((given) => given !== undefined).length !== 1)
      throw new InputError("give one of box, shape and mesh");
    const { mesh, warnings } = shape ? generate(shape, keys) : imported(path ?? "", keys, files);
    return { mesh: refined(mesh, refine), warnings };
  });
}
