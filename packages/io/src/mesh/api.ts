import type { Box, Field, Mesh } from "@np/core/mesh";
import type { InflateOptions } from "../bytes/inflate.js";

/** The folder that holds a mesh, for the formats that spread over several files. */
export interface MeshFolder {
  /** The file at a path relative to the folder, or nothing if there is none. */
  read(path: string): Uint8Array | undefined;
  /** Names of the files in the folder. */
  list(): readonly string[];
}

/** Options of {@link readMesh}. */
export interface ReadMeshOptions extends InflateOptions {
  /** Gives the node sets of a point cloud and the files that an Abaqus deck includes. */
  readonly folder?: MeshFolder;
  /** Group name → file in `folder`, for a point cloud. @defaultValue the files with usual names */
  readonly nodeSets?: Readonly<Record<string, string>>;
}

/** A group as its file defines it. */
export interface StoredGroup {
  /** Null where the file gives none. */
  readonly name: string | null;
  /** Name of the mesh's group that holds it. Stored groups with one name share a region. */
  readonly region: string;
  readonly kind: "physical" | "nset" | "elset" | "solid" | "block" | "group";
  /** Dimension of a Gmsh physical group. */
  readonly dim?: number;
  /** Number of a Gmsh physical group or of a point cloud's block. */
  readonly tag?: number;
  /** The file that a point cloud's node set came from. */
  readonly file?: string;
  /** Number of cells; left out for a set of points. */
  readonly cells?: number;
  /** Number of distinct points. */
  readonly points: number;
}

/** What a file holds, before cells are converted, groups merged and axes dropped. */
export interface StoredMesh {
  /** Such as "gmsh 4.1 binary". */
  readonly format: string;
  /** Count by type, under names such as `pixel` and `polygon` for the cells that are converted. */
  readonly cells: Readonly<Record<string, number>>;
  readonly groups: readonly StoredGroup[];
  /** Always with three coordinates. */
  readonly bounds: Box;
}

/** A mesh, with what else its file holds. */
export interface MeshFile extends Mesh {
  /** Point and cell data. */
  readonly fields: Readonly<Record<string, Field>>;
  /** The time of a VTK frame. */
  readonly time?: number;
  /** What the user should know about this file. */
  readonly warnings: readonly string[];
  readonly stored: StoredMesh;
}
