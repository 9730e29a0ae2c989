import { InputError, SolveError } from "@np/core";

/** An error as numbers, for another rank. */
export function packError(thrown: unknown): Float64Array {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const kind = error instanceof InputError ? "input" : error instanceof SolveError ? "solve" : "";
  const plain = Object.entries(error).filter(
    ([name, value]) => name === "path" || ["string", "number"].includes(typeof value),
  );
  const properties = { ...Object.fromEntries(plain), message: error.message, stack: error.stack };
  return Float64Array.from(new TextEncoder().encode(JSON.stringify({ kind, properties })));
}

/** A copy of a packed error, of the same class. A step is never retried after one. */
export function unpackError(packed: Float64Array): Error {
  const text = new TextDecoder().decode(Uint8Array.from(packed));
  const { kind, properties } = JSON.parse(text) as { kind: string; properties: object };
  const error =
    kind === "input" ? new InputError("") : kind === "solve" ? new SolveError("") : new Error();
  return Object.assign(error, properties);
}
