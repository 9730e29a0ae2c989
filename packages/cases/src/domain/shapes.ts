import { InputError } from "@np/core";
import { shapeBox, shapeCylinder, shapePolygon, shapeRound, type Shape } from "@np/core/points";
import type { ShapeKeys } from "../schema/domain.js";

/** The centre of a disc or a ball, which is the origin if left out. */
export function centreOf({
  type,
  centre,
}: Extract<ShapeKeys, { type: "disc" | "ball" }>): number[] {
  const axes = type === "disc" ? 2 : 3;
  if (centre && centre.length !== axes)
    throw new InputError(`a ${type} needs ${axes} coordinates`, ["centre"]);
  return centre ?? new Array<number>(axes).fill(0);
}

/** The piece of space that a shape's keys describe. */
export function toShape(keys: ShapeKeys): Shape {
  if (keys.type === "box") return shapeBox(keys.box);
  if (keys.type === "cylinder") return shapeCylinder(keys);
  if (keys.type === "polygon") return shapePolygon(keys.vertices);
  return shapeRound({ centre: centreOf(keys), radius: keys.radius });
}
