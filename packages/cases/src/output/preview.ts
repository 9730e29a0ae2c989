import type { History, Snapshot } from "@np/core";
import { pointCount } from "@np/core/mesh";
import { chart, picture, type Series } from "@np/plot";
import type { Case } from "../load.js";

/** The one picture that says most: measurements against the run, the course of a single point, or else the last frame. */
export function preview(
  { measured, problem }: Case,
  last: Snapshot,
  field: string,
  history: History,
): Uint8Array {
  const course = (name: string, column: string): Series[] =>
    column in history ? [{ name, x: history.time, y: history[column] }] : [];
  const compared = Object.entries(measured).flatMap(([name, { points }]): Series[] => [
    ...course(name, `probes.${name}`),
    { name, x: points.map(([time]) => time), y: points.map(([, value]) => value), style: "dots" },
  ]);
  if (compared.length)
    return chart({ title: "computed (lines) and measured (dots)", axis: "time", series: compared });
  const isPoint = pointCount(last.mesh) === 1;
  const courses = isPoint
    ? Object.keys(last.fields).flatMap((name) => course(name, `mass.${name}`))
    : [];
  if (courses.length) return chart({ title: "", axis: "time", series: courses });
  return picture(last, { field, axis: problem.axis, isosurface: problem.isosurface });
}
