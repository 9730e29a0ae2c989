import { element } from "@np/build/element";
import { formatNumber } from "@np/core/options";
import uPlot from "uplot";
import { rangeOf, STROKES, type Range } from "../picture/colours.js";
import { padded, tickLabels, ticks } from "../picture/ticks.js";
import type { ReportData } from "../report/data.js";

const MEASURED = "measured";

/** A line chart that fills the width of its parent. */
export function chart(
  parent: HTMLElement,
  across: string,
  names: readonly string[],
  height: number,
  ranges: { x?(): Range; y?(): Range } = {},
): uPlot {
  const axis: uPlot.Axis = {
    splits: (_, __, min, max) => ticks([min, max]),
    values: (_, splits) => tickLabels(splits),
    grid: { stroke: "#e2e5e9", width: 1 },
  };
  const labelWidth = (_: uPlot, labels: string[] | null): number =>
    24 + 7 * Math.max(6, ...(labels ?? []).map(({ length }) => length));
  const value = (_: uPlot, shown: number | null): string =>
    shown === null ? "" : formatNumber(shown);
  const plot = new uPlot(
    {
      width: 400,
      height,
      pxAlign: false,
      padding: [12, 28, 0, 0],
      scales: {
        x: { time: false, range: (_, min, max) => [...padded(ranges.x?.() ?? [min, max], 0)] },
        // The library's own ranges round to fixed decimals, which SI values fall far below.
        y: { range: (_, min, max) => [...padded(ranges.y?.() ?? [min, max], 0.05)] },
      },
      axes: [axis, { ...axis, size: labelWidth }],
      series: [
        { label: across, value },
        ...names.map((label, k) => ({
          label,
          value,
          stroke: `rgb(${STROKES[k % STROKES.length].join()})`,
          // Work often equals an energy, and would hide it.
          dash: /work$/i.test(label) ? [8, 8] : undefined,
          spanGaps: true,
          ...(label === MEASURED
            ? { paths: () => null, points: { show: true, size: 8 } }
            : { width: 2, points: { show: false } }),
        })),
      ],
    },
    [[], ...names.map(() => [])],
    parent,
  );
  new ResizeObserver(() => plot.setSize({ width: parent.clientWidth, height })).observe(parent);
  return plot;
}

/** Columns that share a chart: the energies, the monitors, and the species or components of one quantity. */
function family(name: string): string {
  if (name.startsWith("probes.")) return name;
  if (/(Drift|Rise)$/.test(name)) return "worst drift and rise";
  if (name.includes(".")) return `each ${name.slice(0, name.indexOf("."))}`;
  return /(energy|work)$/i.test(name) ? "energy" : name.replace(/([XYZ]|Lowest)$/, "");
}

/** Draws every history that changes. */
export function showHistories(parent: HTMLElement, { history, measured }: ReportData): void {
  const [[across, time] = ["time", []], ...rest] = Object.entries(history);
  const columns = Object.fromEntries(rest);
  const families = new Map<string, string[]>();
  for (const [name, values] of Object.entries(columns)) {
    const [min, max] = rangeOf(values);
    // What is constant but for rounding is shown by its drift.
    if (max - min > 1e-11 * Math.max(-min, max) || name in measured)
      families.set(family(name), [...(families.get(family(name)) ?? []), name]);
  }
  if (families.has("load") && families.has("displacement")) {
    const holder = parent.appendChild(
      element("div", {}, element("h2", {}, "load against displacement")),
    );
    // A chart needs a rising abscissa, so unloading is left to the two histories.
    let farthest = -Infinity;
    const rows = [...time.keys()].filter(
      (k) => columns.displacement[k] >= (farthest = Math.max(farthest, columns.displacement[k])),
    );
    chart(holder, "displacement", ["load"], 240).setData([
      rows.map((k) => columns.displacement[k]),
      rows.map((k) => columns.load[k]),
    ]);
  }
  for (const [title, names] of families) {
    const holder = parent.appendChild(element("div", {}, element("h2", {}, title)));
    const computed: uPlot.AlignedData = [time, ...names.map((name) => columns[name])];
    if (!Object.hasOwn(measured, title)) {
      chart(holder, across, names, 240).setData(computed);
      continue;
    }
    const points = [...measured[title].points].sort(([a], [b]) => a - b);
    const dots: uPlot.AlignedData = [points.map(([t]) => t), points.map(([, value]) => value)];
    chart(holder, across, [...names, MEASURED], 240).setData(uPlot.join([computed, dots]));
    holder.append(element("p", { className: "subtitle" }, measured[title].source ?? ""));
  }
}
