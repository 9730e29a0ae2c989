import { csrFromTriplets, type Csr } from "@np/core/sparse";

/** The five- or seven-point Laplacian on side^dimension nodes, held at zero beyond them. */
export function laplacian(side: number, dimension: number): Csr {
  const rows = side ** dimension;
  const [row, column, value]: number[][] = [[], [], []];
  function add(i: number, j: number, entry: number): void {
    row.push(i);
    column.push(j);
    value.push(entry);
  }
  for (let i = 0; i < rows; i++) {
    add(i, i, 2 * dimension);
    for (let stride = 1; stride < rows; stride *= side) {
      if (Math.floor(i / stride) % side === 0) continue;
      add(i, i - stride, -1);
      add(i - stride, i, -1);
    }
  }
  return csrFromTriplets({ rows, row, column, value });
}

/** A grid's name, such as 500². */
export function gridName(side: number, dimension: number): string {
  return `${side}${dimension === 2 ? "²" : "³"}`;
}
