import { InputError } from "@np/core";
import { cellDimension, type Mesh } from "@np/core/mesh";
import { refuseKeys, withinOption } from "@np/core/options";
import { lattice, pointsFromMesh, shapeFromMesh, type PointSet, type Shape } from "@np/core/points";
import { splitPoints, type Communicator } from "@np/core/ranks";
import type { CaseFiles } from "../model.js";
import type { PointDomainKeys } from "../schema/domain.js";
import { latticeGroups } from "./lattice-groups.js";
import { checkHoles } from "./lattice-holes.js";
import { loadMesh } from "./mesh-file.js";
import { refined } from "./refine.js";
import { toShape } from "./shapes.js";

function cutLattice(
  { box, cells, spacing, holes, where }: PointDomainKeys,
  shape?: Shape,
  communicator?: Communicator,
): PointSet {
  const cut = holes?.map((hole, k) => withinOption(["holes", k], () => toShape(hole)));
  const points = lattice({ box, shape, cells, spacing, holes: cut, where, communicator });
  if (cut && points.lattice) checkHoles(points.lattice.grid, cut, shape);
  return points;
}

function pointsOfMesh(keys: PointDomainKeys, mesh: Mesh, communicator?: Communicator): PointSet {
  const isSurface = cellDimension(mesh) > 0 && cellDimension(mesh) < mesh.dimension;
  if (cellDimension(mesh) === 0) {
    refuseKeys(
      keys,
      ["spacing", "cells", "holes", "where", "refine"],
      "a point cloud has its own points; leave it out",
    );
  }
  if (keys.spacing === undefined && keys.cells === undefined) {
    if (isSurface)
      throw new InputError("is a surface; give a spacing to fill it with points", ["mesh"]);
    refuseKeys(
      keys,
      ["holes", "where"],
      "cuts only a lattice; give a spacing to fill the mesh with one",
    );
    const cells = refined(mesh, keys.refine);
    const whole = withinOption(["mesh"], () => pointsFromMesh(cells));
    return communicator ? splitPoints(whole, communicator) : whole;
  }
  refuseKeys(keys, ["refine"], "has no effect on a lattice; give a smaller spacing");
  const points = cutLattice(
    keys,
    withinOption(["mesh"], () => shapeFromMesh(mesh)),
    communicator,
  );
  return isSurface || !mesh.groups.length
    ? points
    : { ...points, groups: latticeGroups(points, mesh) };
}

/**
 * The points of a domain: a lattice, one per cell of a mesh, or a lattice that fills a mesh. With a
 * communicator, this rank's part of them.
 */
export function buildPoints(
  keys: PointDomainKeys,
  files: CaseFiles,
  communicator?: Communicator,
): { domain: PointSet; warnings: readonly string[] } {
  return withinOption(["domain"], () => {
    const { box, shape, mesh: path } = keys;
    if ([box, shape, path].filter((given) => given !== undefined).length !== 1) {
      throw new InputError("give one of box, shape and mesh");
    }
    if (path === undefined) {
      refuseKeys(keys, ["scale", "nodeSets", "refine"], "is for a mesh file; leave it out");
      const outline = shape && withinOption(["shape"], () => toShape(shape));
      return { domain: cutLattice(keys, outline, communicator), warnings: [] };
    }
    const mesh = loadMesh(path, keys, files);
    return { domain: pointsOfMesh(keys, mesh, communicator), warnings: mesh.warnings };
  });
}
