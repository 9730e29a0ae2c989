import { cellShapes } from "@np/core/mesh";
import { suggest } from "@np/core/options";
import { damaged, quote } from "../file-error.js";
import type { Draft, DraftGroup } from "../mesh/draft.js";
import { failOn, itemsOf, labelOf, required, type Card, type Line } from "./deck.js";
import type { MemberSet, Numbering, Scope, SetKind } from "./scope.js";

function generated(numbering: Numbering, line: Line): number[] {
  const [first, last = first, step = 1] = itemsOf(line.text).map((item) => labelOf(item, line));
  if (!(step > 0 && last >= first)) failOn(line, "the range does not rise; give first, last, step");
  // A range may span gaps in the numbering, and may be far longer than the list of labels.
  const length = Math.floor((last - first) / step) + 1;
  const labels =
    length <= numbering.labels.size
      ? Array.from({ length }, (_, k) => first + k * step)
      : numbering.labels.all().filter((n) => n >= first && n <= last && (n - first) % step === 0);
  const members = labels.flatMap((label) => numbering.indexOf(label) ?? []);
  if (!members.length)
    failOn(line, `no ${numbering.noun} is numbered ${first} to ${last}; ${damaged}`);
  return members;
}

/** The members that an item of a data line stands for: one label, or an earlier set. */
function listed(home: Scope, kind: SetKind, item: string, line: Line): number[] {
  const [scope, name] = home.resolve(item);
  const numbering = scope[kind];
  if (/^\d+$/.test(name)) return [numbering.require(Number(name), line)];
  const set = numbering.sets.get(name.toLowerCase());
  if (set) return [...set.members];
  const known = [...numbering.sets.values()].map((other) => other.name);
  return failOn(line, `there is no ${numbering.noun} set ${quote(name)}; ${suggest(name, known)}`);
}

function addNodesOfCells(nodeSet: Set<number>, cells: ReadonlySet<number>, draft: Draft): void {
  for (const [type, { nodes, origins }] of draft.blocks) {
    const size = cellShapes[type].nodes;
    nodes.forEach((node, k) => cells.has(origins[Math.floor(k / size)]) && nodeSet.add(node));
  }
}

function readSet(scope: Scope, kind: SetKind, card: Card, draft: Draft): void {
  const { parameters, line, data } = card;
  const instance = parameters.get("instance");
  const home = instance
    ? (scope.instances.get(instance.toLowerCase()) ??
      failOn(
        line,
        `there is no instance ${quote(instance)}; ${suggest(instance, [...scope.instances.keys()])}`,
      ))
    : scope;
  const members = scope[kind].set(required(card, kind));
  const elements = kind === "nset" && parameters.get("elset");
  if (elements) addNodesOfCells(members, new Set(listed(home, "elset", elements, line)), draft);
  for (const row of data) {
    const found = parameters.has("generate")
      ? generated(home[kind], row)
      : itemsOf(row.text).flatMap((item) => (item ? listed(home, kind, item, row) : []));
    for (const member of found) members.add(member);
  }
}

/** Reads the *NSET and *ELSET cards of a scope whose nodes and elements are in the draft. */
export function readSets(scope: Scope, draft: Draft): void {
  for (const card of scope.cards) {
    if (card.keyword === "nset" || card.keyword === "elset")
      readSet(scope, card.keyword, card, draft);
  }
}

/**
 * The sets of the model and its instances as groups. A part's set goes by its own name, over all
 * instances, unless the model has taken that. Where that is not enough it is also `Instance.Set`.
 */
export function setsAsGroups(model: Scope): DraftGroup[] {
  const kinds = ["nset", "elset"] as const;
  const taken = (key: string): boolean => kinds.some((kind) => model[kind].sets.has(key));
  const byName = new Map<string, DraftGroup[]>();
  for (const kind of kinds) {
    const add = (name: string, sets: readonly MemberSet[]): void => {
      const namesakes = byName.get(name.toLowerCase()) ?? [];
      const region = namesakes[0]?.region ?? name;
      const members = sets.flatMap((set) => [...set.members]);
      const group = { name, region, kind, [kind === "nset" ? "points" : "cells"]: members };
      byName.set(name.toLowerCase(), [...namesakes, group]);
    };
    for (const set of model[kind].sets.values()) add(set.name, [set]);
    const shared = new Map<string, MemberSet[]>();
    for (const instance of model.instances.values()) {
      for (const [key, set] of instance[kind].sets) {
        if (model.instances.size > 1 || taken(key)) add(`${instance.name}.${set.name}`, [set]);
        if (!taken(key)) shared.set(key, [...(shared.get(key) ?? []), set]);
      }
    }
    for (const sets of shared.values()) add(sets[0].name, sets);
  }
  return [...byName.values()].flat();
}
