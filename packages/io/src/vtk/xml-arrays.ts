import { XmlText, type XmlElement } from "@rgrove/parse-xml";
import type { Inflater } from "../bytes/inflate.js";
import { readScalars, scalarNamed, scalars, type Scalar } from "../bytes/scalars.js";
import { Scanner } from "../bytes/scanner.js";
import { damaged, quote, type Fail } from "../file-error.js";
import { childrenNamed, type VtkDocument } from "./xml-document.js";

/** Gives the next so many bytes of an array. */
type Take = (length: number) => Uint8Array;

const tooShort = "the data end before their declared size; copy or export the file again";

const sextets = new Int8Array(256).fill(-1);
[..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"].forEach((letter, value) => {
  sextets[letter.charCodeAt(0)] = value;
});

function rawSource(bytes: Uint8Array, fail: Fail): Take {
  let at = 0;
  return (length) =>
    at + length > bytes.length ? fail(tooShort) : bytes.subarray(at, (at += length));
}

/**
 * Some writers encode header and data as one and some apart, which leaves padding in the middle,
 * and nothing marks where an appended array ends. Ordinary decoders can deal with neither.
 */
function base64Source(text: Uint8Array, fail: Fail): Take {
  let [at, pending, bits] = [0, 0, 0];
  return (length) => {
    if (at + length > text.length) fail(tooShort);
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length;) {
      const letter = text[at++];
      if (sextets[letter] >= 0) {
        pending = (pending << 6) | sextets[letter];
        if ((bits += 6) >= 8) bytes[filled++] = pending >> (bits -= 8);
      } else if (letter === 0x3d) bits = 0;
      else if (at > text.length) fail(tooShort);
      else if (letter > 0x20)
        fail(`${quote(String.fromCharCode(letter))} is not base64; ${damaged}`);
    }
    return bytes;
  };
}

/** Decodes the DataArray elements of one file. */
export class XmlArrays {
  /** How the arrays read so far were stored. */
  readonly forms = new Set<string>();
  private readonly littleEndian: boolean;
  private readonly sizeType: Scalar;

  constructor(
    private readonly document: VtkDocument,
    private readonly inflater: Inflater,
  ) {
    const { byte_order, header_type } = document.root.attributes;
    this.littleEndian = byte_order !== "BigEndian";
    this.sizeType = /64$/.test(header_type ?? "") ? scalars.uint64 : scalars.uint32;
  }

  /** The numbers of an array, which must be `count` where that is known. */
  read(array: XmlElement, count?: number): Float64Array {
    const { type: typeName = "", format = "ascii", Name = "" } = array.attributes;
    const fail: Fail = (reason) => this.document.failAt(array)(`array ${quote(Name)}: ${reason}`);
    const type =
      scalarNamed(typeName) ?? fail(`${quote(typeName)} is no type of number; ${damaged}`);
    const values =
      format.toLowerCase() === "ascii"
        ? this.readText(array, type)
        : readScalars(this.unpack(this.sourceOf(array, fail), fail), type, this.littleEndian);
    if (count === undefined || values.length === count) return values;
    return fail(`it has ${values.length} numbers where ${count} are needed; ${damaged}`);
  }

  /** The array's own text, without that of the notes that VTK puts inside it. */
  private contentOf(array: XmlElement): Uint8Array {
    const texts = array.children.map((child) => (child instanceof XmlText ? child.text : " "));
    return new TextEncoder().encode(texts.join(""));
  }

  private readText(array: XmlElement, type: Scalar): Float64Array {
    this.forms.add("ascii");
    const { document } = this;
    const scanner = new Scanner(document.file, this.contentOf(array), () => document.lineOf(array));
    const values: number[] = [];
    while (!scanner.atEnd()) values.push(scanner.value(type, "a number"));
    return new Float64Array(values);
  }

  private sourceOf(array: XmlElement, fail: Fail): Take {
    const { root, appended } = this.document;
    const format = array.attributes.format.toLowerCase();
    if (format === "binary") {
      this.forms.add("inline base64");
      return base64Source(this.contentOf(array), fail);
    }
    if (format !== "appended")
      fail(`format ${quote(format)} is not ascii, binary or appended; ${damaged}`);
    if (!appended) fail(`the file has no AppendedData; ${damaged}`);
    const raw = childrenNamed(root, "AppendedData")[0]?.attributes.encoding === "raw";
    this.forms.add(raw ? "appended raw" : "appended base64");
    return (raw ? rawSource : base64Source)(
      appended.subarray(this.document.whole(array, "offset")),
      fail,
    );
  }

  private unpack(take: Take, fail: Fail): Uint8Array {
    const sizes = (count: number): Float64Array =>
      readScalars(take(count * this.sizeType.size), this.sizeType, this.littleEndian);
    const { compressor } = this.document.root.attributes;
    if (!compressor) return take(sizes(1)[0]);
    if (compressor !== "vtkZLibDataCompressor") {
      fail(`${quote(compressor)} is not supported; save the file with zlib compression or none`);
    }
    this.forms.add("zlib");
    const [count, fullSize, lastSize] = sizes(3);
    const blocks = Array.from(sizes(count), (packedSize, block) => ({
      packed: take(packedSize),
      size: (block === count - 1 && lastSize) || fullSize,
    }));
    return this.inflater.inflate(blocks, fail);
  }
}
