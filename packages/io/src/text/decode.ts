import { InputError } from "@np/core";
import { formatBytes } from "@np/core/options";

/** The longest string that V8 makes. */
const longestText = 2 ** 29 - 24;

/** Bytes taken by UTF-8's byte-order mark. */
function markLength(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

/** Recognises UTF-16 by its mark, or else by the zero bytes that pad Latin letters and digits. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const pairs = Math.min(bytes.length >> 1, 512);
  let [little, big] = [0, 0];
  for (let k = 0; k < 2 * pairs; k += 2) {
    if (bytes[k] && !bytes[k + 1]) little++;
    if (!bytes[k] && bytes[k + 1]) big++;
  }
  if (2 * little > pairs) return "utf-16le";
  return 2 * big > pairs ? "utf-16be" : undefined;
}

/**
 * Text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a byte-order mark, and
 * Windows-1252 where it is neither. The mark is dropped; line ends stay as they are.
 */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (bytes.length > longestText * (utf16 ? 2 : 1)) {
    throw new InputError(
      `${formatBytes(bytes.length)} of text is more than the ${formatBytes(longestText)} ` +
        "that can be read; save the file in binary form",
    );
  }
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses € and curly quotes.
    return new TextDecoder("windows-1252").decode(bytes.subarray(markLength(bytes)), {
      stream: true,
    });
  }
}

/** The file in a form whose ASCII characters are single bytes, without a byte-order mark. */
export function withPlainAscii(bytes: Uint8Array): Uint8Array {
  // Small binary integers look like UTF-16 too, but the header above them does not.
  const plainStart = bytes.subarray(0, 2).every((byte) => byte > 0 && byte < 128);
  if (!plainStart && utf16Encoding(bytes)) return new TextEncoder().encode(decodeText(bytes));
  return bytes.subarray(markLength(bytes));
}
