import type { Summary } from "@np/cases";
import { formatNumber, scalarNames, type History, type Snapshot } from "@np/core";
import { writeCsv, writePvd, writeVtu, type Frame } from "@np/io";
import { picture, Report } from "@np/plot";
import type { ResultFolder } from "./folder.js";

/** One line on how a run ended. */
export function headline({ model, method, status, points, steps, time, seconds }: Summary): string {
  const reach = steps ? `, ${steps} steps to t = ${formatNumber(time)}` : "";
  const taken = formatNumber(seconds.setup + seconds.solve, 2);
  return `${model} (${method}) ${status}: ${points} points${reach}, ${taken} s`;
}

/** The summary's numbers, by heading. */
export function tables({
  probes,
  errors,
  diagnostics,
}: Summary): Record<string, Record<string, number>> {
  const norms = Object.entries(errors).flatMap(([name, { l2, max }]) => [
    [`${name} L2 error`, l2],
    [`${name} max error`, max],
  ]);
  return { Probes: probes, Errors: Object.fromEntries(norms), Diagnostics: diagnostics };
}

/** Writes the files of a run: frames as they come, and the rest at the end. */
export class Results {
  private readonly frames: Frame[] = [];
  private readonly report = new Report();
  private last?: Snapshot;

  constructor(private readonly folder: ResultFolder) {}

  addFrame(snapshot: Snapshot): void {
    const { mesh, fields, time } = (this.last = snapshot);
    const file = `frames/fields_${String(this.frames.length).padStart(4, "0")}.vtu` as const;
    this.folder.write(file, writeVtu(mesh, fields, time));
    this.frames.push({ time, file });
    this.folder.write("fields.pvd", writePvd(this.frames));
    this.report.add(snapshot);
  }

  finish(
    summary: Summary,
    history: History,
    about: { title: string; source: string; field?: string },
  ): void {
    const { folder, last } = this;
    folder.write("summary.json", `${JSON.stringify(summary, null, 2)}\n`);
    folder.write("history.csv", writeCsv(history));
    const shown = last ? scalarNames(last) : [];
    const field = shown.find((name) => name === about.field) ?? shown[0];
    if (last) folder.write("preview.png", picture(last, { field }));
    const { warnings, error } = summary;
    const page = {
      ...about,
      field,
      subtitle: headline(summary),
      tables: tables(summary),
      history,
      warnings,
      error,
    };
    folder.write("report.html", this.report.html(page));
  }
}
