// What the two forms of Teach share: their fields, their notes, and the running of their work.

import { button, byId, download, element, onClick, withCode } from "../../dom";
import { attempt, complain } from "../../messages";
import { type NamedFile, type Note, type Progress, Refusal } from "../../protocol";
import { Solver, Stopped } from "../../solver";

export type Work = (solver: Solver, progress: Progress) => Promise<Node[]>;

/** For the short questions about a file, which must not wait for a class to be made. */
export const reader = new Solver();

let queue = Promise.resolve();

/** One at a time, so that a hurried click finds the files that were given just before it. */
export function inTurn(action: () => Promise<void>): void {
  queue = queue.then(action).catch(complain);
}

export function field(id: string): HTMLInputElement {
  return byId(id, HTMLInputElement);
}

export function valueOf(id: string): string {
  return field(id).value.trim();
}

export function noteList(notes: Note[]): HTMLElement[] {
  const mostShown = 12;
  const items = [...notes]
    .sort((a, b) => Number(a.severity === "note") - Number(b.severity === "note"))
    .map(({ severity, text }) => element("li", { className: severity }, withCode(text)));
  const list = (some: HTMLElement[]): HTMLElement => element("ul", { className: "notes" }, ...some);
  const rest = items.splice(mostShown);
  const more = element("summary", {}, `${String(rest.length)} more`);
  return [
    ...(items.length > 0 ? [list(items)] : []),
    ...(rest.length > 0 ? [element("details", {}, more, list(rest))] : []),
  ];
}

export function refusalBox(text: string): HTMLElement {
  const lines = text.split("\n").map((line) => element("p", {}, withCode(line)));
  return element("div", { className: "refusal" }, ...lines);
}

export function actions(...buttons: HTMLElement[]): HTMLElement {
  return element("p", { className: "actions" }, ...buttons);
}

export function downloadButton(label: string, file: NamedFile): HTMLButtonElement {
  return button(label, () => {
    download(file);
  });
}

/** The work of the form `name`, with its progress, its Stop button and its outcome. */
export class Job {
  private readonly solver = new Solver();
  private readonly outcome: HTMLElement;

  constructor(
    private readonly name: string,
    onSubmit: Work,
  ) {
    this.outcome = byId(`${name}-outcome`, HTMLElement);
    byId(`${name}-form`, HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.start(onSubmit);
    });
    onClick(`${name}-stop`, () => {
      this.solver.stop();
    });
  }

  start(work: Work): void {
    attempt(() => this.run(work));
  }

  /** An outcome must not outlive the files that it came from. */
  clear(): void {
    this.outcome.replaceChildren();
  }

  private async run(work: Work): Promise<void> {
    const busy = byId(`${this.name}-busy`, HTMLElement);
    const bar = byId(`${this.name}-progress`, HTMLProgressElement);
    if (!busy.hidden) {
      return;
    }
    busy.hidden = false;
    bar.removeAttribute("value");
    this.clear();
    try {
      await queue;
      const nodes = await work(this.solver, (done, total) => (bar.value = done / total));
      this.outcome.replaceChildren(...nodes);
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Stopped)) {
        throw error;
      }
      this.outcome.replaceChildren(refusalBox(error.message || "Stopped."));
    } finally {
      busy.hidden = true;
      this.solver.stop(); // A large class leaves the core holding much memory.
    }
    this.outcome.firstElementChild?.scrollIntoView({ block: "nearest" });
  }
}
