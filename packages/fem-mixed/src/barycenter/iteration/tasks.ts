import { range } from "@np/core/dense";
import type { Space } from "../space/space.js";

/** The cells in compact clusters, in an order that lets clusters without common nodes run side by side. */
export interface CellTasks {
  /** The cells, cluster after cluster. */
  readonly order: number[];
  /** Where each task's stretch of `order` starts and ends. */
  readonly stretches: number[];
  /** The earlier tasks that add to some of the same nodes. */
  readonly waitsFor: number[][];
}

/** Cuts the cells in two across their longest extent, again and again. */
function clusters(cells: number[], centres: number[][], count: number): number[][] {
  if (count < 2) return [cells.sort((a, b) => a - b)];
  const spreads = centres[0].map(
    (_, a) =>
      cells.reduce((high, cell) => Math.max(high, centres[cell][a]), -Infinity) -
      cells.reduce((low, cell) => Math.min(low, centres[cell][a]), Infinity),
  );
  const axis = spreads.lastIndexOf(Math.max(...spreads));
  cells.sort((a, b) => centres[a][axis] - centres[b][axis]);
  const half = count >> 1;
  const cut = Math.round((cells.length * half) / count);
  return [
    ...clusters(cells.slice(0, cut), centres, half),
    ...clusters(cells.slice(cut), centres, count - half),
  ];
}

export function cellTasks({ domain, nodes, cellNodes, degree }: Space, count: number): CellTasks {
  const { cells, cellDimension: d } = domain;
  const centre = domain.sampleAt(range(d).map(() => 0.5));
  const centres = range(cells).map((cell) => {
    const x = range(domain.dimension);
    centre(cell, x);
    return x;
  });
  const groups = clusters(range(cells), centres, Math.min(count, cells));

  // Cells that share any node share a corner.
  const corners = range(2 ** d).map((bits) =>
    range(d).reduce((node, a) => node + ((bits >> a) & 1) * degree * (degree + 1) ** a, 0),
  );
  const perCell = cellNodes.length / cells;
  const atNode = new Array<number[] | undefined>(nodes);
  const neighbours = groups.map(() => new Set<number>());
  const colours: number[] = [];
  groups.forEach((members, group) => {
    for (const cell of members) {
      for (const corner of corners) {
        const others = (atNode[cellNodes[cell * perCell + corner]] ??= []);
        if (others.includes(group)) continue;
        for (const other of others) {
          neighbours[group].add(other);
          neighbours[other].add(group);
        }
        others.push(group);
      }
    }
    const taken = new Set([...neighbours[group]].map((other) => colours[other]));
    for (colours[group] = 0; taken.has(colours[group]);) colours[group]++;
  });

  const ranked = range(groups.length).sort((a, b) => colours[a] - colours[b]);
  let end = 0;
  return {
    order: ranked.flatMap((group) => groups[group]),
    stretches: ranked.flatMap((group) => [end, (end += groups[group].length)]),
    waitsFor: ranked.map((group, task) =>
      [...neighbours[group]].map((other) => ranked.indexOf(other)).filter((other) => other < task),
    ),
  };
}
