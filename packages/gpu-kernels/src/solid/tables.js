// What never changes in a body. Every point lists all of its bonds, so that a thread only gathers.
import { InputError } from "@np/core";
import { unitOf } from "../device/checks.js";
/** The rows of the table `points`. Those of a vector start at the given one. */
export const Row = { position: 0, held: 3, load: 6, mass: 9, coefficient: 10, role: 11 };
/** The points that a sweep covers. Each part has a row of roles. */
export const Part = { whole: 0, coarse: 1, fine: 2 };
/** What a point is to a part. */
export const Role = { apart: 0, bonded: 1, own: 2 };
/** Stands for a limit that is never reached. */
const UNBREAKABLE = 1e30;
function unitsOf({ dimension, positions, masses, bonds }) {
  let shortest = Infinity;
  bonds.first.forEach((i, bond) => {
    const j = bonds.second[bond];
    let square = 0;
    for (let axis = 0; axis < dimension; axis++)
      square += (positions[j * dimension + axis] - positions[i * dimension + axis]) ** 2;
    if (square === 0)
      throw new InputError(`bond ${bond} has no length; join two points that lie apart`, ["bonds"]);
    shortest = Math.min(shortest, square);
  });
  const [length, stiffness, mass] = [Math.sqrt(shortest), unitOf(bonds.stiffness), unitOf(masses)];
  const time = Math.sqrt(mass / stiffness);
  const force = stiffness * length;
  return { length, stiffness, mass, time, speed: length / time, force, energy: force * length };
}
function roles({ masses, bonds, method }) {
  const fine = method?.name === "multi-time-step" ? method.fine : new Uint8Array(masses.length);
  const sides = [0, 1].map((side) => fine.map((mark) => (mark === side ? Role.own : Role.apart)));
  bonds.first.forEach((i, bond) => {
    const j = bonds.second[bond];
    if (fine[i] !== fine[j]) sides[fine[i]][j] = sides[fine[j]][i] = Role.bonded;
  });
  return [new Uint8Array(masses.length).fill(Role.own), ...sides];
}
function pointRows(options, units) {
  const { dimension, positions, masses, dilatationCoefficients, held, loads } = options;
  const byAxis = (entry) =>
    [0, 1, 2].map((axis) => (i) => (axis < dimension ? entry(i * dimension + axis, axis) : 0));
  const placeAmong = (entries) => {
    const places = new Int32Array(positions.length).fill(-1);
    entries?.forEach((entry, k) => (places[entry] = k));
    return (index) => places[index];
  };
  const origin = dimension * (masses.length >> 1);
  return [
    ...byAxis((index, axis) => (positions[index] - positions[origin + axis]) / units.length),
    ...byAxis(placeAmong(held?.entries)),
    ...byAxis(placeAmong(loads?.entries)),
    (i) => masses[i] / units.mass,
    (i) => (dilatationCoefficients?.[i] ?? 0) * units.energy,
    ...roles(options).map((role) => (i) => role[i]),
  ];
}
/** Puts a body's tables on the device. */
export async function uploadTables(program, options) {
  const { first, second, stiffness, criticalStretch } = options.bonds;
  const columns = options.masses.length;
  const units = unitsOf(options);
  const filled = new Int32Array(columns);
  for (const ends of [first, second]) for (const point of ends) filled[point]++;
  const shape = { rows: unitOf(filled), columns };
  program.requireRoom(shape);
  const slots = new Int32Array(shape.rows * columns).fill(-1);
  filled.fill(0);
  first.forEach((i, bond) => {
    slots[filled[i]++ * columns + i] = bond;
    slots[filled[second[bond]]++ * columns + second[bond]] = bond;
  });
  const bondAt = (slot, point) => slots[slot * columns + point];
  const byBond = (entry) =>
    program.table(shape, (slot, i) => (slot < filled[i] ? entry(bondAt(slot, i), i) : 0));
  const rows = pointRows(options, units);
  return {
    units,
    bondAt,
    points: await program.table({ rows: rows.length, columns }, (row, i) => rows[row](i)),
    far: await byBond((bond, i) => first[bond] + second[bond] - i),
    stiffness: await byBond((bond) => stiffness[bond] / units.stiffness),
    limit: await byBond((bond) => Math.min(criticalStretch[bond], UNBREAKABLE)),
  };
}
