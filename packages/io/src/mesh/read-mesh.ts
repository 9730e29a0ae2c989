import { refuseKeys, requireKnownKeys } from "@np/core/options";
import { readAbaqus } from "../abaqus/read-abaqus.js";
import { Scanner } from "../bytes/scanner.js";
import { readCloud } from "../cloud/read-cloud.js";
import { fileError } from "../file-error.js";
import { extensionOf, refuseContainer } from "../file-kind.js";
import { readGmsh } from "../gmsh/read-gmsh.js";
import { readObj } from "../surface/read-obj.js";
import { readOff } from "../surface/read-off.js";
import { readPly } from "../surface/read-ply.js";
import { fitsBinaryStl, readStl } from "../surface/read-stl.js";
import { decodeText, withPlainAscii } from "../text/decode.js";
import { readLegacyVtk } from "../vtk/read-legacy.js";
import { readVtu } from "../vtk/read-vtu.js";
import type { MeshFile, ReadMeshOptions } from "./api.js";
import type { Draft } from "./draft.js";
import { finishMesh } from "./finish.js";

type Reader = (file: string, bytes: Uint8Array, options: ReadMeshOptions) => Draft;

interface Format {
  readonly extensions: readonly string[];
  /** How the file starts. This counts for more than the extension. */
  readonly signature?: RegExp;
  /** What the file's head tends to hold. This counts only where the extension says nothing. */
  readonly hint?: RegExp;
  readonly read: Reader;
}

function scanning(read: (scanner: Scanner) => Draft): Reader {
  return (file, bytes) => read(new Scanner(file, withPlainAscii(bytes)));
}

const stl: Format = { extensions: ["stl"], signature: /^solid\b.*\s+facet\s/i, read: readStl };

const cloud: Format = { extensions: ["txt", "csv", "tsv", "dat", "xyz"], read: readCloud };

const formats: readonly Format[] = [
  { extensions: ["msh"], signature: /^\$(meshformat|comments|nod)\s/i, read: scanning(readGmsh) },
  {
    extensions: ["inp"],
    signature: /^(\*\*.*[\r\n]\s*)*\*(heading|node|part|include)\b/i,
    hint: /^\*(node|part|include)\b/im,
    read: (file, bytes, { folder }) => readAbaqus(file, bytes, folder),
  },
  { extensions: ["vtk"], signature: /^#\s*vtk\s+datafile/i, read: scanning(readLegacyVtk) },
  {
    extensions: ["vtu"],
    signature: /^(<\?xml[^>]*>\s*)?<VTKFile/,
    read: (file, bytes, options) => readVtu(file, withPlainAscii(bytes), options),
  },
  stl,
  { extensions: ["obj"], hint: /^v[ \t]+[-+.\d]/m, read: scanning(readObj) },
  { extensions: ["off"], signature: /^(ST)?C?N?OFF\s/, read: scanning(readOff) },
  { extensions: ["ply"], signature: /^ply\s/i, read: scanning(readPly) },
  cloud,
];

function formatOf(name: string, bytes: Uint8Array): Format {
  if (fitsBinaryStl(bytes)) return stl;
  const head = decodeText(withPlainAscii(bytes.subarray(0, 2048))).trimStart();
  const format =
    formats.find(({ signature }) => signature?.test(head)) ??
    formats.find(({ extensions }) => extensions.includes(extensionOf(name))) ??
    formats.find(({ hint }) => hint?.test(head));
  if (format) return format;
  const known = formats.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`));
  const mend =
    extensionOf(name) === "geo"
      ? "mesh it first with gmsh -3 (or -2)"
      : `convert it to one of ${known.join(" ")}`;
  throw fileError(name, undefined, `is in no known mesh format; ${mend}`);
}

/**
 * Reads a Gmsh, Abaqus, VTK, VTU, STL, OBJ, OFF or PLY mesh, or a text point cloud. The content
 * tells the format, or else the extension of `name`. Nodes come in VTK's order, and a mesh in the
 * plane z = 0 or on the x axis has two coordinates or one.
 *
 * @throws InputError with the file, the line or byte, the cause and the mend.
 */
export function readMesh(name: string, bytes: Uint8Array, options: ReadMeshOptions = {}): MeshFile {
  requireKnownKeys(options, ["folder", "inflateLimit", "nodeSets"]);
  refuseContainer(name, bytes);
  const format = formatOf(name, bytes);
  if (format !== cloud)
    refuseKeys(
      options,
      ["nodeSets"],
      `is for a point cloud, and ${name} has its own groups; leave it out`,
    );
  return finishMesh(name, format.read(name, bytes, options));
}
