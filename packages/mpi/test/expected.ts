const gathered = { few: [0, 0, 1, 0.1, 2, 0.2], many: 3000 };
const agreed = [
  ["SolveError", "at t = 2: it blew up", 2],
  ["InputError", "horizon: is bad", ["horizon"]],
];

/** What three ranks make of the tasks in on-a-rank.js. */
// prettier-ignore
export const expected = {
  talk: [[], [[0, 0, 0]], [[0, 0, 0, 0], [1, 1, 1, 1]]].map((heard) => ({ heard, ...gathered })),
  fail: Array(3).fill({ agreed, after: 3 }),
};
