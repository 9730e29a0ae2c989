import { InputError, requirePositive, suggest } from "@np/core";
import { readMesh, type MeshFile } from "@np/io";
import { within } from "../file/within.js";
import type { CaseFiles } from "../model.js";
import type { MeshKeys } from "../schema/domain.js";

/** Reads the mesh that a domain names, at its scale. */
export function loadMesh(
  path: string,
  { scale = 1, nodeSets }: MeshKeys,
  files: CaseFiles,
): MeshFile {
  requirePositive(scale, ["scale"]);
  const name = path.replaceAll("\\", "/");
  const folder = name.slice(0, name.lastIndexOf("/") + 1);
  const mesh = within(["mesh"], () => {
    const bytes = files.read(name);
    if (bytes) {
      const beside = {
        read: (file: string) => files.read(folder + file),
        list: () => files.list(folder),
      };
      return readMesh(name, bytes, { folder: beside, nodeSets });
    }
    const near = suggest(name.slice(folder.length), files.list(folder));
    const mend = near.endsWith("?") ? near : "give its path from the folder of the case file";
    throw new InputError(`there is no file "${path}"; ${mend}`);
  });
  return {
    ...mesh,
    coordinates: mesh.coordinates.map((x) => x * scale),
    volumes: mesh.volumes?.map((volume) => volume * scale ** mesh.dimension),
  };
}
