import { scalars } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { findText } from "../bytes/search.js";
import { cutShort, quote } from "../file-error.js";
import type { Draft } from "../mesh/draft.js";
import { GmshContents } from "./contents.js";
import { version2Sections } from "./version2.js";
import { version4Sections } from "./version4.js";

const saveAs = "save it again with gmsh FILE -save -format msh41 -o NEW.msh";

function skipSection(scanner: Scanner, name: string): void {
  const end = findText(scanner.bytes, `$end${name.toLowerCase()}`, scanner.position);
  if (end < 0) scanner.fail(`section ${quote(`$${name}`)} has no end; ${cutShort}`);
  scanner.position = end;
}

function readNames(contents: GmshContents): void {
  const { scanner } = contents;
  for (let k = scanner.count("physical names"); k > 0; k--) {
    const dim = scanner.integer("a dimension");
    if (dim < 0 || dim > 3) scanner.unexpected("a dimension from 0 to 3", String(dim));
    const group = contents.physical(dim, scanner.integer("a physical tag"));
    group.name = scanner.line().replace(/^"(.*)"$/, "$1");
  }
}

/** Reads Gmsh's formats 2.2 and 4.1, text or binary. */
export function readGmsh(scanner: Scanner): Draft {
  while (scanner.accept("$Comments")) {
    skipSection(scanner, "Comments");
    scanner.word();
  }
  if (scanner.accept("$NOD")) scanner.fail(`Gmsh format 1 is not supported; ${saveAs}`);
  scanner.expect("$MeshFormat");
  const version = scanner.number("the format's version");
  if (Math.floor(version) !== 2 && version !== 4.1) {
    scanner.fail(`Gmsh format ${version} is not supported; ${saveAs}`);
  }
  scanner.binary = scanner.integer("0 for text or 1 for binary") === 1;
  const size = scanner.integer("the size of a number") === 4 ? scalars.uint32 : scalars.uint64;
  if (scanner.binary) {
    scanner.skipLine();
    const one = scanner.value(scalars.int32, "the byte-order mark");
    if (one !== 1 && one !== 1 << 24) scanner.unexpected("a binary 1", String(one));
    scanner.littleEndian = one === 1;
  }
  scanner.expect("$EndMeshFormat");

  const contents = new GmshContents(
    scanner,
    `gmsh ${version} ${scanner.binary ? "binary" : "ascii"}`,
  );
  const readers = version < 3 ? version2Sections(contents) : version4Sections(contents, size);
  readers.physicalnames = () => readNames(contents);
  while (!scanner.atEnd()) {
    const word = scanner.word();
    if (word[0] !== "$") scanner.unexpected("a section such as $Nodes", word);
    const name = word.slice(1);
    scanner.skipLine();
    if (Object.hasOwn(readers, name.toLowerCase())) readers[name.toLowerCase()]();
    else skipSection(scanner, name);
    scanner.expect(`$End${name}`);
  }
  if (!contents.draft.cellCount) {
    scanner.fail(
      "the file ends without elements; mesh the geometry before saving, or copy the file again if it is cut short",
    );
  }
  return contents.finish();
}
