import { InputError } from "@np/core";
import { requireChoice } from "@np/core/options";
import type { Csr } from "@np/core/sparse";
import { requireMemory } from "@np/core/wasm";
import type { NonlocalMethod } from "../api.js";
import type { PairQuadrature } from "../assembly/api.js";
import { assemble, matrixBytes, requireRoom } from "../assembly/assemble.js";
import type { Body } from "../domain/body.js";
import { CellTable, readyToHalve } from "../domain/cells.js";
import { uniformSpacing } from "../domain/grid.js";
import type { NonlocalOperator } from "./api.js";
import { convolutionOperator, findWindow, type Window } from "./convolution.js";
import { rowsOperator, sparseOperator } from "./sparse.js";

/** The rows of the free points, as a matrix and as a product. */
interface Stored {
  readonly matrix: Csr;
  readonly operator: NonlocalOperator;
}

/** Says why the operator is not a convolution, or else lays that out. */
function windowOf(body: Body, quadrature: PairQuadrature): Window | string {
  const spacing = body.grid && uniformSpacing(body.grid);
  if (!body.grid || !spacing) return "a box of equal cells";
  if (!quadrature.isInvariant) return "the full extension and a number of outer points";
  if (quadrature.symmetric && !body.isComplete) return "a full layer under the symmetric form";
  return findWindow(body.free, body.grid, spacing, quadrature.reach);
}

/** The nonlocal operator in its two forms. Sizes are checked at once, and the work is done on demand. */
export class Operators {
  /** The memory of the form that solves use. */
  readonly bytes: number;
  private readonly window?: Window;
  private table?: CellTable;
  private convolution?: NonlocalOperator;
  private stored?: Stored;

  constructor(
    private readonly body: Body,
    private readonly quadrature: PairQuadrature,
    choice: NonlocalMethod["operator"],
    private readonly threads?: number,
  ) {
    const path = ["method", "operator"];
    if (choice !== undefined) requireChoice(choice, ["fft", "matrix"], path);
    const window = choice === "matrix" ? "" : windowOf(body, quadrature);
    if (typeof window !== "string") {
      this.window = window;
      this.bytes = window.bytes;
      requireMemory(this.bytes, "the operator", "use larger cells or a shorter horizon", [
        "horizon",
      ]);
    } else if (choice === "fft") throw new InputError(`fft needs ${window}; leave it out`, path);
    else this.bytes = this.checkMatrix(this.freeMarks());
  }

  /** The product that solves use. */
  product(): NonlocalOperator {
    const { body, window, quadrature } = this;
    if (!window) return this.freeRows().operator;
    return (this.convolution ??= convolutionOperator(body, window, quadrature));
  }

  /** A matrix over all points in which the rows of the free ones are complete. */
  freeRows(): Stored {
    if (!this.stored && this.window) this.checkFreeRows();
    return (this.stored ??= this.assemble(this.freeMarks()));
  }

  /** Refuses {@link freeRows} if it will not fit. */
  checkFreeRows(): void {
    this.checkMatrix(this.freeMarks());
  }

  /** The matrix with every row. */
  allRows(): Csr {
    const wanted = new Uint8Array(this.body.unknownOf.length).fill(1);
    this.checkMatrix(wanted);
    return this.assemble(wanted).matrix;
  }

  private get cells(): CellTable {
    return (this.table ??= new CellTable(readyToHalve(this.body.mesh), this.body.firstCut));
  }

  private freeMarks(): Uint8Array {
    const marks = new Uint8Array(this.body.unknownOf.length);
    for (const point of this.body.free) marks[point] = 1;
    return marks;
  }

  private checkMatrix(wanted: Uint8Array): number {
    const bytes = matrixBytes(this.cells, this.quadrature, wanted);
    requireRoom(bytes);
    return bytes;
  }

  private assemble(wanted: Uint8Array): Stored {
    const { body, quadrature } = this;
    const matrix = body.grid && quadrature.assemble?.(body.grid);
    if (matrix) return { matrix, operator: rowsOperator(matrix, body.free) };
    const assembled = assemble(this.cells, quadrature, wanted, this.threads);
    return { matrix: assembled.matrix, operator: sparseOperator(assembled, body.free) };
  }
}
