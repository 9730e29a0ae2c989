import { element } from "@np/build/element";
import type { History } from "@np/core";
import { formatNumber } from "@np/core/options";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { addressOf, offer } from "./dom.js";
import type { View } from "./messages.js";

const CHART_HEIGHT = 200;

/** The column that says most: a probe, or else an energy. */
function firstColumn(names: readonly string[]): string {
  return (
    [/^probes\./, /^(energy|cost)$/, /Energy$/]
      .map((kind) => names.find((name) => kind.test(name)))
      .find(Boolean) ?? names[0]
  );
}

function table([heading, values]: [string, Readonly<Record<string, number>>]): HTMLElement[] {
  const rows = Object.entries(values).map(([name, value]) =>
    element("tr", {}, element("td", {}, name), element("td", {}, formatNumber(value, 6))),
  );
  return rows.length ? [element("table", {}, element("caption", {}, heading), ...rows)] : [];
}

/** The field and one history of a run, and the numbers that it ends with. */
export class Screen {
  readonly root: HTMLElement;
  private readonly fields = element("select", { ariaLabel: "Field", hidden: true });
  private readonly image = element("img", { alt: "The field", hidden: true });
  private readonly columns = element("select", { ariaLabel: "History", hidden: true });
  private readonly holder = element("div", { hidden: true });
  private readonly hint = element(
    "p",
    { className: "hint" },
    "The field and its histories appear here as the case runs. Drop a mesh, a data file or a case file anywhere to use your own.",
  );
  private readonly numbers = element("div", { className: "numbers" });
  private readonly chart: uPlot;
  private readonly address = {};
  private history: History = {};
  private column?: string;

  constructor(onField: (name: string) => void) {
    const { fields, image, columns, holder } = this;
    this.root = element(
      "section",
      {},
      this.hint,
      element("div", { className: "field" }, fields, image),
      element("div", { className: "history" }, columns, holder),
      this.numbers,
    );
    fields.oninput = () => onField(fields.value);
    columns.oninput = () => this.plot((this.column = columns.value));
    const axis: uPlot.Axis = {
      values: (_, ticks) => ticks.map((tick) => formatNumber(tick)),
      grid: { stroke: "#e2e5e9", width: 1 },
    };
    const range = (_: uPlot, min: number, max: number): uPlot.Range.MinMax => {
      const pad = max - min > 1e-4 * Math.abs(max) ? 0.05 * (max - min) : 0.01 * Math.abs(max) || 1;
      return [min - pad, max + pad];
    };
    this.chart = new uPlot(
      {
        width: 300,
        height: CHART_HEIGHT,
        legend: { show: false },
        scales: { x: { time: false }, y: { range } },
        axes: [
          { ...axis, space: 80 },
          { ...axis, size: 76 },
        ],
        series: [{}, { stroke: "#2166ac", width: 2, points: { show: false } }],
      },
      [[], []],
      holder,
    );
    new ResizeObserver(() =>
      this.chart.setSize({ width: holder.clientWidth, height: CHART_HEIGHT }),
    ).observe(holder);
  }

  show({
    fields,
    field,
    picture,
    history,
    numbers = {},
  }: Pick<View, "fields" | "field" | "picture" | "history" | "numbers">): void {
    this.numbers.replaceChildren(...Object.entries(numbers).flatMap(table));
    offer(this.fields, picture ? fields : [], field);
    this.hint.hidden = Boolean(picture) || Object.keys(history).length > 0;
    this.image.hidden = !picture;
    if (picture) this.image.src = addressOf(picture, "image/png", this.address);
    this.history = history;
    const [across = "", ...names] = Object.keys(history);
    const plotted = history[across]?.length > 1 ? names : [];
    const column = plotted.find((name) => name === this.column) ?? firstColumn(plotted);
    offer(this.columns, plotted, column);
    this.holder.hidden = !plotted.length;
    if (plotted.length) this.plot(column);
  }

  clear(): void {
    this.show({ fields: [], field: "", history: {} });
  }

  private plot(column: string): void {
    const values = this.history[column].map((value) => (Number.isFinite(value) ? value : null));
    this.chart.setData([Object.values(this.history)[0], values]);
  }
}
