import { InputError, type OptionPath, type Varying } from "@np/core";
import type { Point } from "@np/core/mesh";
import {
  isSteady,
  requireKnownKeys,
  requireNonNegative,
  requirePositive,
  valueAt,
} from "@np/core/options";
import { bySpecies } from "../mixture/species.js";
import type { Feed, Reaction } from "./api.js";
import { parseEquation } from "./equation.js";

/** One direction of a reaction, whose rate is constant × Π c^coefficient. */
export interface Side {
  readonly coefficients: readonly number[];
  readonly constant: Varying;
  /** The option that gave the constant. */
  readonly path: OptionPath;
}

/** Reactions, each as its reactants and its products. An irreversible one has a backward constant of 0. */
export type Network = readonly (readonly [forward: Side, backward: Side])[];

function readReaction(
  reaction: Reaction,
  species: readonly string[],
  at: OptionPath,
): Network[number] {
  requireKnownKeys(reaction, ["equation", "forward", "backward"], at);
  const { forward, backward = 0 } = reaction;
  const { reactants, products, reversible } = parseEquation(reaction.equation, species, [
    ...at,
    "equation",
  ]);
  const [forwardPath, path] = [
    [...at, "forward"],
    [...at, "backward"],
  ];
  if (typeof forward !== "function") requirePositive(forward, forwardPath);
  if (typeof backward !== "function") requireNonNegative(backward, path);
  if (reversible && reaction.backward === undefined)
    throw new InputError("is missing; give it, or write -> for an irreversible reaction", path);
  if (!reversible && backward !== 0)
    throw new InputError(
      "has no effect on an irreversible reaction; remove it, or write <=>",
      path,
    );
  return [
    { coefficients: reactants, constant: forward, path: forwardPath },
    { coefficients: products, constant: backward, path },
  ];
}

/** A feed is the reaction X ⇌ nothing for every species. */
function readFeed(feed: Feed, species: readonly string[]): Network {
  requireKnownKeys(feed, ["rate", "concentrations"], ["feed"]);
  const { rate, concentrations = {} } = feed;
  const path = ["feed", "rate"];
  if (typeof rate !== "function") requirePositive(rate, path);
  return bySpecies(concentrations, species, ["feed", "concentrations"]).map((given = 0, i) => {
    const level = requireNonNegative(given, ["feed", "concentrations", species[i]]);
    const varying = (x: Point, t: number): number => level * valueAt(rate, x, t);
    const inflow =
      typeof rate === "function" && level > 0
        ? Object.assign(varying, { steady: isSteady(rate) })
        : level && varying([], 0);
    return [
      { coefficients: species.map((_, k) => Number(k === i)), constant: rate, path },
      { coefficients: species.map(() => 0), constant: inflow, path },
    ];
  });
}

/** Checks the options `reactions` and `feed`. */
export function readNetwork(
  species: readonly string[],
  reactions: readonly Reaction[] = [],
  feed?: Feed,
): Network {
  if (!Array.isArray(reactions))
    throw new InputError("give a list, such as [{ equation: A -> B, forward: 1 }]", ["reactions"]);
  return [
    ...reactions.map((reaction, l) => readReaction(reaction, species, ["reactions", l])),
    ...(feed === undefined ? [] : readFeed(feed, species)),
  ];
}

/** σ: by how much each reaction changes each species. */
export function stoichiometry(network: Network): number[][] {
  return network.map(([left, right]) =>
    right.coefficients.map((made, i) => made - left.coefficients[i]),
  );
}
