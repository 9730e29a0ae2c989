import { yaml } from "@codemirror/lang-yaml";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { basicSetup, EditorView } from "codemirror";
import type { Fault } from "./messages.js";

/** Typing has paused after this long. */
const PAUSE_MILLISECONDS = 400;

/** The text of a case, with its mistake marked on its line. */
export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onEdit: () => void) {
    let timer = 0;
    const watch = EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      clearTimeout(timer);
      timer = window.setTimeout(onEdit, PAUSE_MILLISECONDS);
    });
    const label = EditorView.contentAttributes.of({ "aria-label": "Case file" });
    // The page takes dropped files; the editor would paste their contents.
    const drops = EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => !!dataTransfer?.files.length,
    });
    this.view = new EditorView({
      parent,
      extensions: [basicSetup, yaml(), lintGutter(), EditorView.lineWrapping, watch, label, drops],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  /** Marks a fault, or clears the last one. */
  mark(fault?: Fault): void {
    const { state } = this.view;
    const line = fault?.line && state.doc.line(Math.min(fault.line, state.doc.lines));
    const marks = line
      ? [{ from: line.from, to: line.to, severity: "error" as const, message: fault.message }]
      : [];
    this.view.dispatch(setDiagnostics(state, marks));
  }
}
