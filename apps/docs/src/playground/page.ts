import { element } from "@np/build/element";
import { addressOf } from "./dom.js";
import { Editor } from "./editor.js";
import { draftOf, examples, fromFragment, toFragment } from "./examples.js";
import type { Fault, Reply } from "./messages.js";
import { takeFiles } from "./own-files.js";
import { Screen } from "./screen.js";
import { Solver } from "./solver.js";
import "./style.css";

const FIRST_EXAMPLE = "kalthoff-winkler";
/** A run that is asked to stop gets this long to end its step. Its results may then take longer. */
const STOP_MILLISECONDS = 5000;

type Phase = "idle" | "running" | "paused" | "stopping";
const RUN_LABELS: Record<Phase, string> = {
  idle: "Run",
  running: "Pause",
  paused: "Continue",
  stopping: "Run",
};

/** The controls of the playground, and what they do to its editor, its screen and its worker. */
class Playground {
  private readonly picker = element(
    "select",
    { ariaLabel: "Example" },
    element("option", { value: "", hidden: true }, "Your case"),
    ...[...examples.keys()].map((name) => new Option(name)),
  );
  private readonly backend = element(
    "select",
    {
      ariaLabel: "Backend",
      title: "A GPU takes solids and reacting mixtures, in single precision",
    },
    new Option("CPU", "cpu"),
    new Option("GPU", "gpu"),
  );
  private readonly run = element("button", { className: "run", onclick: () => void this.toggle() });
  private readonly stop = element("button", { onclick: () => this.halt() }, "Stop");
  private readonly download = element(
    "button",
    { disabled: true, onclick: () => this.solver?.send({ kind: "download" }) },
    "Download results",
  );
  private readonly bar = element("progress", { value: 0 });
  private readonly status = element("output");
  private readonly errors = element("div", { role: "alert" });
  private readonly warnings = element("div");
  private readonly screen = new Screen((field) => this.solver?.send({ kind: "show", field }));
  private readonly editor: Editor;
  private readonly checker = new Solver((reply) => this.receive(reply));
  private readonly files = new Map<string, Uint8Array>();
  private readonly archive = {};
  private solver?: Solver;
  private phase: Phase = "idle";
  private deadline?: ReturnType<typeof setTimeout>;
  /** The text of the last run. A run finds all that a check would, and more. */
  private tried?: string;
  private readonly follow = (): void => this.open(location.hash.slice(1));

  constructor(root: HTMLElement) {
    const { picker, backend, run, stop, download, bar, status, errors, warnings, files } = this;
    const chooser = element("input", { type: "file", multiple: true, hidden: true });
    const choose = element("button", { onclick: () => chooser.click() }, "Add a mesh or data");
    const share = element("button", { onclick: () => void this.share() }, "Copy link");
    const text = element("section", { className: "editor" });
    root.append(
      element(
        "div",
        { className: "bar" },
        picker,
        backend,
        run,
        stop,
        choose,
        chooser,
        download,
        share,
      ),
      element("div", { className: "notes" }, bar, status, errors, warnings),
      text,
      this.screen.root,
    );
    this.editor = new Editor(text, () =>
      this.checker.send({ kind: "check", text: this.editor.text }),
    );
    const take = async (dropped?: FileList | null): Promise<void> => {
      if (!dropped?.length) return;
      this.editor.text = await takeFiles([...dropped], files, this.editor.text);
      // Otherwise a file that has been mended could not be chosen again.
      chooser.value = "";
      if (this.editor.text !== examples.get(picker.value)) picker.value = "";
      status.value = `Your files stay in this browser: ${[...files.keys()].join(", ")}`;
    };
    chooser.onchange = () => take(chooser.files);
    root.ondragover = (event) => event.preventDefault();
    root.ondrop = (event) => {
      event.preventDefault();
      void take(event.dataTransfer?.files);
    };
    picker.oninput = () => {
      history.replaceState(history.state, "", `#${picker.value}`);
      this.open(picker.value);
    };
    addEventListener("hashchange", this.follow);
    this.follow();
  }

  close(): void {
    removeEventListener("hashchange", this.follow);
    this.solver?.close();
    this.checker.close();
  }

  private open(fragment: string): void {
    const text = fromFragment(fragment);
    this.reset();
    this.editor.text = text ?? examples.get(FIRST_EXAMPLE) ?? "";
    this.picker.value = text === undefined ? FIRST_EXAMPLE : examples.has(fragment) ? fragment : "";
    const lost = fragment && text === undefined ? "That link holds no case that can be read. " : "";
    this.status.value = `${lost}Edit the case if you like, and run it. It is solved here, in your browser.`;
  }

  private reset(): void {
    this.solver?.close();
    this.solver = this.tried = undefined;
    this.screen.clear();
    this.warnings.replaceChildren();
    this.report(undefined);
    [this.bar.value, this.download.disabled] = [0, true];
    this.enter("idle");
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.run.textContent = RUN_LABELS[phase];
    this.backend.disabled = phase !== "idle";
    this.run.disabled = phase === "stopping";
    this.stop.disabled = phase === "idle" || phase === "stopping";
  }

  private async toggle(): Promise<void> {
    if (this.phase !== "idle") {
      this.solver?.send({ kind: this.phase === "running" ? "pause" : "continue" });
      return this.enter(this.phase === "running" ? "paused" : "running");
    }
    this.reset();
    this.enter("running");
    this.status.value = "Setting up";
    const solver = (this.solver = new Solver((reply) => this.receive(reply)));
    const backend = this.backend.value === "gpu" ? "gpu" : "cpu";
    this.tried = this.editor.text;
    try {
      solver.send({ kind: "run", backend, ...(await draftOf(this.tried, this.files)) });
    } catch (error) {
      this.receive({ kind: "ended", fault: { message: String(error) }, hasResults: false });
    }
  }

  private halt(): void {
    const { solver } = this;
    solver?.send({ kind: "stop" });
    this.enter("stopping");
    this.deadline = setTimeout(() => {
      if (this.solver !== solver || this.phase !== "stopping") return;
      solver?.close();
      this.status.value = "Stopped in the middle of a step, so there is nothing to download.";
      this.enter("idle");
    }, STOP_MILLISECONDS);
  }

  private receive(reply: Reply): void {
    if (reply.kind === "view") {
      [this.status.value, this.bar.value] = [reply.status, reply.progress];
      this.warnings.replaceChildren(...reply.warnings.map((warning) => element("p", {}, warning)));
      this.screen.show(reply);
    } else if (reply.kind === "stopping") {
      clearTimeout(this.deadline);
    } else if (reply.kind === "archive") {
      element("a", {
        href: addressOf(reply.zip, "application/zip", this.archive),
        download: "npde-results.zip",
      }).click();
    } else if (reply.kind === "ended" || this.editor.text !== this.tried) {
      if (reply.kind === "checked") this.tried = undefined;
      this.report(reply.fault);
    }
    if (reply.kind !== "ended") return;
    if (!reply.hasResults) this.status.value = "Not run.";
    this.download.disabled = !reply.hasResults;
    this.enter("idle");
  }

  private report(fault: Fault | undefined): void {
    const place = fault?.line ? `Line ${fault.line}: ` : "";
    this.errors.replaceChildren(
      ...(fault ? [element("p", { className: "error" }, place + fault.message)] : []),
    );
    this.editor.mark(fault);
  }

  private async share(): Promise<void> {
    history.replaceState(history.state, "", `#${toFragment(this.editor.text)}`);
    const rest = this.files.size ? " It does not hold your files." : "";
    this.status.value = `The address bar has the link to this case.${rest}`;
    // A browser may refuse the clipboard, and then the address bar will do.
    await navigator.clipboard?.writeText(location.href).then(
      () => (this.status.value = `Copied the link to this case.${rest}`),
      () => undefined,
    );
  }
}

/** Fills an element with the playground. Returns the function that ends its workers. */
export function mount(root: HTMLElement): () => void {
  const playground = new Playground(root);
  return () => playground.close();
}
