import { decodeText } from "@np/io";
import { isMap, parseDocument } from "yaml";

const CASE = /\.(ya?ml|json)$/i;
const MESH = /\.(msh|inp|vt[uk]|stl|obj|off|ply)$/i;

/** The case with a mesh as its domain. A spacing stays, since a body of points fills the mesh with it. */
function withMesh(text: string, mesh: string): string {
  const document = parseDocument(text);
  if (document.errors.length || !isMap(document.contents)) return text;
  const isSurface = /\.(stl|obj|off|ply)$/i.test(mesh) && document.get("model") === "peridynamics";
  const spacing = isSurface ? document.getIn(["domain", "spacing"]) : undefined;
  document.set("domain", document.createNode({ mesh, spacing }, { flow: true }));
  return document.toString({ lineWidth: 0 });
}

/**
 * Keeps dropped files, and returns the text of the case after them: a case file replaces it, and a
 * mesh that it does not name becomes its domain.
 */
export async function takeFiles(
  dropped: readonly File[],
  kept: Map<string, Uint8Array>,
  text: string,
): Promise<string> {
  for (const file of dropped) kept.set(file.name, new Uint8Array(await file.arrayBuffer()));
  const [ownCase, mesh] = [CASE, MESH].map(
    (kind) => dropped.find(({ name }) => kind.test(name))?.name,
  );
  if (ownCase) return decodeText(kept.get(ownCase) ?? new Uint8Array());
  return mesh && !text.includes(mesh) ? withMesh(text, mesh) : text;
}
