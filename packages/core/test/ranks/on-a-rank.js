// What each rank runs in ranks.test.ts. A worker thread loads no TypeScript, so this takes the build.
import { lattice, pointCloud, shapeRound } from "@np/core/points";
import { Halo, Ranks, splitPoints } from "@np/core/ranks";

const cloud = (coordinates) => pointCloud({ dimension: 2, coordinates, volumes: 1 });

export function sum(communicator, terms) {
  const part = splitPoints(cloud(terms.flatMap((_, k) => [Math.sin(k), 0])), communicator);
  return new Ranks(part).exactSum(Float64Array.from(part.part.order, (k) => terms[k]));
}

/** Deals the points out in turn, so that every rank has some everywhere. */
export function ghosts(communicator, coordinates, reach) {
  const { rank, size } = communicator;
  const order = Int32Array.from({ length: coordinates.length / 2 }, (_, k) => k).filter(
    (k) => (k >> 2) % size === rank,
  );
  const own = cloud([...order].flatMap((k) => coordinates.slice(2 * k, 2 * k + 2)));
  const { held } = new Halo({ ...own, part: { communicator, order } }, reach);
  return { own: [...order], held: [...held.part.order] };
}

export function shell(communicator, spacing) {
  const ball = (radius) => shapeRound({ centre: [0, 0, 0], radius });
  const domain = lattice({ shape: ball(1), holes: [ball(0.7)], spacing, communicator });
  const { held } = new Halo(domain, 2 * spacing);
  const { lattice: own, part } = domain;
  return { cells: own.cellOf, points: part?.points, held: held.volumes.length };
}
