// One small kernel, assembled here so that the package need not ship it:
//
//   function fold(task, targets, delay) {
//     const at = load<i32>(targets + 4 * task), old = load<i32>(at);
//     while (--delay);
//     store<i32>(at, 31 * old + task);
//   }
//
// Its result depends on the order of the tasks that share a target, and two at once lose an update.
const [LOOP, END, BRANCH_IF, GET, TEE, LOAD, STORE] = [0x03, 0x0b, 0x0d, 0x20, 0x22, 0x28, 0x36];
const [CONST, ADD, SUB, MUL, I32, VOID] = [0x41, 0x6a, 0x6b, 0x6c, 0x7f, 0x40];
const [TASK, TARGETS, DELAY, AT] = [0, 1, 2, 3];

const sized = (bytes) => [bytes.length, ...bytes];
const name = (text) => sized([...Buffer.from(text)]);
/** A section with one entry. */
const section = (id, entry) => [id, ...sized([1, ...entry])];

// prettier-ignore
const bytes = [
  0, ...Buffer.from("asm"), 1, 0, 0, 0,
  ...section(1, [0x60, 3, I32, I32, I32, 0]), // the signature
  ...section(2, [...name("env"), ...name("memory"), 2, 3, 1, 0x80, 0x80, 4]), // shared, 1 to 2¹⁶ pages
  ...section(3, [0]),
  ...section(7, [...name("fold"), 0, 0]),
  ...section(10, sized([
    1, 1, I32,
    GET, TARGETS, GET, TASK, CONST, 4, MUL, ADD, LOAD, 2, 0, TEE, AT, GET, AT, LOAD, 2, 0,
    LOOP, VOID, GET, DELAY, CONST, 1, SUB, TEE, DELAY, BRANCH_IF, 0, END,
    CONST, 31, MUL, GET, TASK, ADD, STORE, 2, 0, END,
  ])),
];

export const binary = { base64: Buffer.from(bytes).toString("base64") };

/** A job whose task k folds into cell `cellOf[k]`, after the last earlier task that does. */
export function foldJob(workspace, cellOf, delay = 1) {
  const cells = workspace.int32(Math.max(0, ...cellOf) + 1);
  const targets = workspace.int32(cellOf.length);
  targets.set(cellOf.map((cell) => cells.byteOffset + 4 * cell));
  const schedule = workspace.schedule(
    cellOf.map((cell, task) => [cellOf.slice(0, task).lastIndexOf(cell)].filter((k) => k >= 0)),
  );
  const expected = new Int32Array(cells.length);
  cellOf.forEach((cell, task) => (expected[cell] = 31 * expected[cell] + task));
  const run = () => {
    cells.fill(0);
    workspace.parallel("fold", schedule, targets.byteOffset, delay);
    return cells;
  };
  return { run, expected, targets };
}
