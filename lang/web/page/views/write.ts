// The editor, and the solution that follows it.

import { button, byId, element, onClick, withCode } from "../dom";
import { updateReport } from "../live_report";
import { Editor } from "../editor";
import { attempt, complain, dismissRefusal, tell } from "../messages";
import type { Notice, Reply } from "../protocol";
import { Solver, Stopped } from "../solver";
import type { DragHost } from "../touch/drag";
import { Handles } from "../touch/handles";
import { draggableNumbers } from "../touch/numbers";
import { quickSolver, type Solution } from "../touch/solution";
import { Stage } from "../touch/stage";
import { Symbols } from "../touch/symbols";
import { hideLink } from "./keep";
import type { Workspace } from "../workspace";

/** In milliseconds: work that takes longer is shown, and gives way to a newer text. */
const patience = 300;
/** A line is wrong for most of the time that it is being typed. */
const pauseBeforeErrors = 500;
/** A drag that has not moved for so long is at rest. */
const pauseOfDrag = 250;

export class WriteView {
  private readonly solver = new Solver();
  private readonly editor: Editor;
  private readonly solution = byId("solution", HTMLElement);
  private readonly layer = byId("touch", HTMLElement);
  private readonly stage = new Stage(this.layer);
  private readonly symbols: Symbols;
  private readonly handles: Handles;
  /** The last good solution, while it is that of the file on show. */
  private solved?: Solution;
  private isHeld = false;
  private restTimer = 0;
  /** Counts changes, so that an answer to an older text is known for one. */
  private version = 0;
  private startedAt?: number;
  private noticesTimer = 0;

  constructor(private readonly workspace: Workspace) {
    this.editor = new Editor(byId("editor", HTMLElement), {
      onEdit: (text) => {
        workspace.edit(text);
        hideLink();
        dismissRefusal();
        this.onEdit();
      },
      files: () => workspace.files,
      extensions: draggableNumbers(() => dragHost),
    });
    const dragHost: DragHost = {
      editor: this.editor,
      stage: this.stage,
      files: () => workspace.files,
      seed: () => this.workspace.seed,
      isSolved: () => this.solved?.text === this.editor.text,
      setHeld: (isHeld) => {
        this.setHeld(isHeld);
      },
    };
    this.handles = new Handles(dragHost, this.solution, this.layer);
    this.symbols = new Symbols(this.solution);
    // A worker takes longer to start than a frame of a drag may.
    for (const part of [this.layer, byId("editor", HTMLElement)]) {
      part.addEventListener(
        "pointerover",
        () => {
          attempt(() => quickSolver.ask("styleSheet", {}, []).then());
        },
        { once: true },
      );
    }
    onClick("stop", () => {
      this.solver.stop();
      this.setState("Stopped. Edit the problem to solve it again.", true);
      this.offerTouch();
    });
    byId("detail", HTMLSelectElement).addEventListener("change", () => {
      this.refresh(0);
    });
    onClick("redraw", () => {
      attempt(() => this.drawAgain());
    });
  }

  /** `meanwhile` is a report to show until the file has been solved. */
  load(meanwhile: string): void {
    hideLink();
    this.editor.load(this.workspace.current);
    updateReport(this.solution, meanwhile);
    this.offerTouch((this.solved = undefined));
    this.refresh(0);
  }

  /** Shows what another tab has made of this file, or of one that it uses. */
  follow(): void {
    hideLink();
    this.editor.follow(this.workspace.current);
    this.refresh(pauseBeforeErrors);
  }

  private async drawAgain(): Promise<void> {
    const { seed } = await quickSolver.ask(
      "otherNumbers",
      { seed: this.workspace.seed },
      this.workspace.files,
    );
    if (seed === this.workspace.seed) {
      tell("This problem has no other numbers.");
    }
    this.workspace.seed = seed;
    hideLink();
    this.refresh(0);
  }

  private onEdit(): void {
    clearTimeout(this.restTimer);
    if (this.isHeld) {
      this.restTimer = window.setTimeout(() => {
        this.refresh(pauseBeforeErrors);
      }, pauseOfDrag);
    } else {
      this.refresh(pauseBeforeErrors);
    }
  }

  private setHeld(isHeld: boolean): void {
    this.isHeld = isHeld;
    this.layer.classList.toggle("holding", isHeld);
    clearTimeout(this.restTimer);
    if (!isHeld) {
      this.refresh(0);
    }
  }

  /** While something is held, the handles stay as they were when it was taken. */
  private offerTouch(solution?: Solution): void {
    if (!this.isHeld) {
      this.stage.close();
      this.handles.show(solution);
    }
    this.symbols.show(this.solved);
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
      const fields = { seed: this.workspace.seed, detail: byId("detail", HTMLSelectElement).value };
      const { files, current } = this.workspace;
      const reply = await this.solver.ask("solve", fields, files);
      if (version === this.version) {
        this.show(reply, pause);
        const { problems } = reply;
        const solution =
          reply.html === null ? undefined : { ...fields, text: current.text, files, problems };
        this.solved = solution ?? this.solved;
        this.offerTouch(solution);
      }
    } catch (error) {
      if (!(error instanceof Stopped)) {
        this.setState("This was not solved.", true);
        this.offerTouch();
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
