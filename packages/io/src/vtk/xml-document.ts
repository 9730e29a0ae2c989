import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { findText, lineAt } from "../bytes/search.js";
import { cutShort, damaged, fileError, type Fail } from "../file-error.js";
import { decodeText } from "../text/decode.js";

/** The child elements with a name. */
export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );
}

/** A VTK XML file, split into its XML and the appended data, which may be raw bytes. */
export class VtkDocument {
  readonly root: XmlElement;
  /** What follows the underscore in AppendedData. */
  readonly appended?: Uint8Array;
  private readonly text: string;

  constructor(
    readonly file: string,
    bytes: Uint8Array,
  ) {
    const tag = findText(bytes, "<appendeddata");
    if (tag < 0) this.text = decodeText(bytes).trimEnd();
    else {
      const underscore = bytes.indexOf(0x5f, tag);
      const closed = findText(bytes, "</appendeddata", Math.max(tag, bytes.length - 4096)) >= 0;
      if (underscore < 0 || !closed) {
        const place = `line ${lineAt(bytes, tag)}`;
        throw fileError(file, place, `AppendedData has no end; ${cutShort}`);
      }
      this.text = `${decodeText(bytes.subarray(0, underscore))}</AppendedData></VTKFile>`;
      this.appended = bytes.subarray(underscore + 1);
    }
    // XML allows nothing before its declaration, but editors add blank lines. Line numbers stay.
    this.text = this.text.replace(/^(\s*)<\?xml[^>]*>/, "$1");
    try {
      this.root = parseXml(this.text, { includeOffsets: true }).root as XmlElement;
    } catch (error) {
      if (!(error instanceof XmlError))
        throw fileError(file, undefined, `is not usable XML; ${damaged}`);
      const cause = error.message.split(" (line")[0].slice(0, 100);
      const mend = this.text.endsWith("</VTKFile>") ? damaged : cutShort;
      throw fileError(file, `line ${error.line}`, `invalid XML (${cause}); ${mend}`);
    }
  }

  /** The line on which an element starts. */
  lineOf(element: XmlElement): number {
    return this.text.slice(0, element.start).split(/\r\n?|\n/).length;
  }

  /** Throws for a fault in `element`. */
  failAt(element: XmlElement): Fail {
    return (reason) => {
      throw fileError(this.file, `line ${this.lineOf(element)}`, reason);
    };
  }

  /** An attribute that is a count or an offset. */
  whole(element: XmlElement, attribute: string, fallback?: number): number {
    const written: string | undefined = element.attributes[attribute];
    const value = written?.trim() ? Number(written) : fallback;
    if (value !== undefined && Number.isInteger(value) && value >= 0) return value;
    return this.failAt(element)(`${element.name} needs a whole number as ${attribute}; ${damaged}`);
  }
}
