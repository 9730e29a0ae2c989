/** Whether the ASCII `text`, given in lower case, stands at `at` in any letter case. */
export function hasText(bytes: Uint8Array, text: string, at: number = 0): boolean {
  for (let k = 0; k < text.length; k++) {
    const byte = bytes[at + k];
    if ((byte >= 65 && byte <= 90 ? byte + 32 : byte) !== text.charCodeAt(k)) return false;
  }
  return true;
}

/** Where a lower-case `text` that starts with a symbol next stands in any letter case, or -1. */
export function findText(bytes: Uint8Array, text: string, from: number = 0): number {
  const first = text.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !hasText(bytes, text, at)) at = bytes.indexOf(first, at + 1);
  return at;
}

/** The line, counted from 1, that holds the byte at `at`. Lines end in LF, CRLF or CR. */
export function lineAt(bytes: Uint8Array, at: number): number {
  let line = 1;
  for (let k = 0; k < at; k++) {
    if (bytes[k] === 10 || (bytes[k] === 13 && bytes[k + 1] !== 10)) line++;
  }
  return line;
}
