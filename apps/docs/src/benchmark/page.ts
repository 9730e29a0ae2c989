import { element } from "@np/build/element";
import { formatNumber } from "@np/core/options";
import { BACKENDS, KERNELS, type Reply, type Request } from "./messages.js";
import "./style.css";

/** The side of the square problems. */
const SIZES = { Small: 64, Medium: 256, Large: 1024 };
const HEADINGS = ["Kernel", "CPU", "WebGPU", "WebGL 2"];

/** A table of timings, which is filled a cell at a time. */
class Benchmark {
  private readonly size = element(
    "select",
    { ariaLabel: "Size" },
    ...Object.entries(SIZES).map(
      ([name, side]) => new Option(`${name} problems`, `${side}`, false, name === "Medium"),
    ),
  );
  private readonly run = element(
    "button",
    { className: "run", onclick: () => this.toggle() },
    "Run",
  );
  private readonly status = element("output");
  private readonly notes = element("div", { className: "notes" });
  private readonly rows = KERNELS.map((kernel) => ({
    kernel,
    points: element("small"),
    cells: BACKENDS.map(() => element("td")),
  }));
  private worker?: Worker;

  constructor(root: HTMLElement) {
    const head = element("tr", {}, ...HEADINGS.map((text) => element("th", {}, text)));
    const rows = this.rows.map(({ kernel, points, cells }) =>
      element("tr", {}, element("td", {}, kernel, points), ...cells),
    );
    root.append(
      element("div", { className: "bar" }, this.size, this.run, this.status),
      element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows)),
      this.notes,
    );
  }

  /** Ends the measurement that is under way, and with it all that were to follow. */
  end(status: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    [this.status.value, this.run.textContent, this.size.disabled] = [status, "Run", false];
  }

  private toggle(): void {
    if (this.worker) this.end("Stopped.");
    else void this.fill();
  }

  private async fill(): Promise<void> {
    [this.run.textContent, this.size.disabled] = ["Stop", true];
    for (const { points, cells } of this.rows)
      for (const part of [points, ...cells]) part.replaceChildren();
    this.notes.replaceChildren();
    const notes = new Set<string>();
    for (const { kernel, points, cells } of this.rows) {
      let onCpu: number | undefined;
      for (const [column, backend] of BACKENDS.entries()) {
        this.status.value = `${kernel} on ${backend}…`;
        const reply = await this.measure({ kernel, backend, side: Number(this.size.value) });
        const note = "fault" in reply ? reply.fault : reply.note;
        if (note)
          this.notes.replaceChildren(...[...notes.add(note)].map((text) => element("p", {}, text)));
        if ("fault" in reply) {
          cells[column].append("–");
          continue;
        }
        const { milliseconds } = reply;
        points.textContent = `${reply.points.toLocaleString("en")} points`;
        cells[column].append(`${formatNumber(milliseconds, 3)} ms`);
        if (backend === "cpu") onCpu = milliseconds;
        else if (onCpu)
          cells[column].append(element("small", {}, `${formatNumber(onCpu / milliseconds, 2)}×`));
      }
    }
    this.end("Done.");
  }

  /** Each cell has a worker of its own, so that none inherits another's memory. */
  private measure(request: Request): Promise<Reply> {
    this.worker?.terminate();
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.worker = worker;
    worker.postMessage(request);
    return new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
      worker.onerror = ({ message = "The solvers could not be loaded; reload the page." }) =>
        resolve({ fault: message });
    });
  }
}

/** Fills an element with the benchmark. Returns the function that ends its worker. */
export function mount(root: HTMLElement): () => void {
  const benchmark = new Benchmark(root);
  return () => benchmark.end("");
}
