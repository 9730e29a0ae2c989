import { expect, test } from "vitest";
import { decodeText } from "../../src/index.js";

const text = "name: Träger € “1”\r\nend: 2\n";
const utf16 = (content) => Buffer.from(content, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16 LE", utf16(text)],
  ["UTF-16 LE with a mark", utf16(`\ufeff${text}`)],
  ["UTF-16 BE", utf16(text).swap16()],
  ["UTF-16 BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ["Windows-1252", Buffer.from("name: Tr\xe4ger \x80 \x931\x94\r\nend: 2\n", "latin1")],
])("%s is decoded", (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test("no bytes are no text", () => {
  expect(decodeText(new Uint8Array())).toBe("");
});
