import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import type { Draft } from "./messages.js";

const withNames = (modules: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(modules).map(([path, value]) => [path.replace(/.*\/|\.yaml$/g, ""), value]),
  );

/** The text of each example, by its name. */
export const examples = withNames(
  import.meta.glob<string>("../../../../examples/*.yaml", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

const attachments = withNames(
  import.meta.glob<string>(["../../../../examples/*", "!**/*.yaml"], {
    query: "?url",
    import: "default",
    eager: true,
  }),
);

/** A case with the examples' files that it names, and the user's own. */
export async function draftOf(text: string, own: Draft["files"]): Promise<Draft> {
  const named = [...attachments].filter(([name]) => text.includes(name) && !own.has(name));
  const fetched = await Promise.all(
    named.map(
      async ([name, url]) =>
        [name, new Uint8Array(await (await fetch(url)).arrayBuffer())] as const,
    ),
  );
  return { text, files: new Map([...fetched, ...own]) };
}

const SHARED = "case=";
/** A link is a stranger's data, and a short one could inflate without bound. */
const [MAX_BYTES, PIECE] = [1e6, 1000];

/** The part of a link that holds a case. It never reaches a server. */
export function toFragment(text: string): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(text)), true));
  return SHARED + packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The case in the fragment of a link: an example's name, or a packed text. Nothing if it is neither. */
export function fromFragment(fragment: string): string | undefined {
  if (!fragment.startsWith(SHARED)) return examples.get(fragment);
  try {
    const packed = strToU8(
      atob(fragment.slice(SHARED.length).replaceAll("-", "+").replaceAll("_", "/")),
      true,
    );
    const decoder = new TextDecoder();
    let text = "";
    const inflater = new Inflate((piece) => (text += decoder.decode(piece, { stream: true })));
    for (let at = 0; at < packed.length && text.length < MAX_BYTES; at += PIECE)
      inflater.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    return text.length < MAX_BYTES ? text : undefined;
  } catch {
    return undefined;
  }
}
