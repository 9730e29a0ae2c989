import { requirePositive, withinOption } from "@np/core/options";
import { readMesh, type MeshFile } from "@np/io";
import { readNamed, splitPath } from "../file/named-file.js";
import type { CaseFiles } from "../model.js";
import type { MeshKeys } from "../schema/domain.js";

/** Reads the mesh that a case names under `key`, at its scale. */
export function loadMesh(
  path: string,
  { scale = 1, nodeSets }: MeshKeys,
  files: CaseFiles,
  key: string = "mesh",
): MeshFile {
  requirePositive(scale, ["scale"]);
  const { folder, name } = splitPath(path);
  const beside = {
    read: (file: string) => files.read(folder + file),
    list: () => files.list(folder),
  };
  const mesh = withinOption([key], () =>
    readMesh(folder + name, readNamed(path, files), { folder: beside, nodeSets }),
  );
  return {
    ...mesh,
    coordinates: mesh.coordinates.map((x) => x * scale),
    volumes: mesh.volumes?.map((volume) => volume * scale ** mesh.dimension),
  };
}
