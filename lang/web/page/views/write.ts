// The editor, and the solution that follows it.

import { button, byId, element, onClick, withCode } from "../dom";
import { updateReport } from "../live_report";
import { Editor } from "../editor";
import { complain } from "../messages";
import type { Notice, Reply } from "../protocol";
import { Solver, Stopped } from "../solver";
import type { Workspace } from "../workspace";

/** In milliseconds: work that takes longer is shown, and gives way to a newer text. */
const patience = 300;
/** A line is wrong for most of the time that it is being typed. */
const pauseBeforeErrors = 500;

export class WriteView {
  private readonly solver = new Solver();
  private readonly editor: Editor;
  private readonly solution = byId("solution", HTMLElement);
  private draw = 1;
  /** Counts changes, so that an answer to an older text is known for one. */
  private version = 0;
  private startedAt?: number;
  private noticesTimer = 0;

  constructor(private readonly workspace: Workspace) {
    this.editor = new Editor(byId("editor", HTMLElement), (text) => {
      workspace.edit(text);
      this.refresh(pauseBeforeErrors);
    });
    onClick("stop", () => {
      this.solver.stop();
      this.setState("Stopped. Edit the problem to solve it again.", true);
    });
    byId("detail", HTMLSelectElement).addEventListener("change", () => {
      this.refresh(0);
    });
    onClick("redraw", () => {
      this.draw++;
      this.refresh(0);
    });
  }

  /** Of the random values on show. */
  get seed(): string {
    return String(this.draw);
  }

  /** `meanwhile` is a report to show until the file has been solved. */
  load(meanwhile: string): void {
    this.draw = 1;
    this.editor.load(this.workspace.current.text);
    updateReport(this.solution, meanwhile);
    this.refresh(0);
  }

  private refresh(pause: number): void {
    this.version++;
    clearTimeout(this.noticesTimer);
    // Their places and fixes are those of the old text.
    byId("notices", HTMLElement).inert = true;
    if (this.startedAt === undefined) {
      void this.solve(pause);
    } else if (performance.now() - this.startedAt > patience) {
      this.solver.stop();
    }
  }

  private async solve(pause: number): Promise<void> {
    const version = this.version;
    const stop = byId("stop", HTMLButtonElement);
    this.startedAt = performance.now();
    const slow = setTimeout(() => {
      stop.hidden = false;
      this.setState("Solving…", true);
    }, patience);
    try {
      const fields = { seed: this.seed, detail: byId("detail", HTMLSelectElement).value };
      const reply = await this.solver.ask("solve", fields, this.workspace.files);
      if (version === this.version) {
        this.show(reply, pause);
      }
    } catch (error) {
      if (!(error instanceof Stopped)) {
        this.setState("This was not solved.", true);
        complain(error);
      }
    }
    clearTimeout(slow);
    stop.hidden = true;
    this.startedAt = undefined;
    if (version !== this.version) {
      void this.solve(pause);
    }
  }

  private show({ html, notices, random, isLibrary }: Reply<"solve">, pause: number): void {
    if (html !== null) {
      updateReport(this.solution, html);
      byId("redraw", HTMLButtonElement).hidden = !random;
      this.setState("", false);
    }
    const showNotices = (): void => {
      const shown = isLibrary ? [] : notices;
      this.editor.underline(shown);
      const list = byId("notices", HTMLElement);
      list.replaceChildren(...shown.map((notice) => this.itemFor(notice)));
      list.inert = false;
      if (isLibrary) {
        this.setState(
          "This file has no arch or cable yet. Other files can use what it declares.",
          true,
        );
      } else if (html === null) {
        const kept = this.solution.hasChildNodes() ? " This is the last good solution." : "";
        this.setState(`The problem has an error.${kept}`, true);
      }
    };
    if (notices.length === 0 || pause === 0) {
      showNotices();
    } else {
      this.noticesTimer = window.setTimeout(showNotices, pause);
    }
  }

  private itemFor({ range, severity, message, hints, fixes }: Notice): HTMLElement {
    const place = button(`Line ${String(range.start.line + 1)}`, () => {
      this.editor.select(range);
    });
    place.className = "place";
    return element(
      "li",
      { className: severity },
      element("p", {}, place, ` ${severity}: `, withCode(message)),
      ...hints.map((hint) => element("p", { className: "hint" }, withCode(hint))),
      ...fixes.map((fix) =>
        button(withCode(fix.title), () => {
          this.editor.replace(fix.range, fix.text);
        }),
      ),
    );
  }

  private setState(text: string, stale: boolean): void {
    byId("state", HTMLElement).textContent = text;
    this.solution.classList.toggle("stale", stale);
  }
}
