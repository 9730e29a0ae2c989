import { InputError } from "@np/core";

/** An error in a file. `place` is such as "line 12" or "byte 84"; `reason` has cause and mend. */
export function fileError(file: string, place: string | undefined, reason: string): InputError {
  return new InputError(`${file}${place ? `, ${place}` : ""}: ${reason}`);
}

/** Throws for a fault at a place that the caller knows. */
export type Fail = (reason: string) => never;

/** The mend for a file that ends too soon. */
export const cutShort = "the file may be cut short, so copy or export it again";

/** The mend for a file that contradicts itself or its format. */
export const damaged = "correct it or export the file again";

/** Text from a file, made short and printable for a message. */
export function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, "?")}"`;
}
