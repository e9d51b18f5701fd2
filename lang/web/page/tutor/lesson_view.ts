// The tutor's problems on a page. The core writes all of it; this passes on typing and clicks.

import morphdom from "morphdom";
import { element, reachScrollersSoon } from "../dom";
import { complain } from "../messages";
import { type NamedFile, Refusal } from "../protocol";
import { Solver } from "../solver";
import type { ProblemParts, TutorReply, Typed, Visit } from "./protocol";

/** Where a student's work is kept, and who they are. */
export interface Keeper {
  visit(): Visit;
  load(): string;
  /** Mere typing may wait; the outcome of anything else is `isUrgent`. */
  keep(reply: TutorReply, isUrgent: boolean): void;
}

const parts = ["statement", "answers", "solution"] as const;
const solver = new Solver();

export class LessonView {
  readonly holder = element("div", { className: "lesson" });
  private readonly head = element("div", { className: "sheet lesson-head", hidden: true });
  private readonly sheets: HTMLElement[] = [];
  /** For each problem, what has been typed since its last request. */
  private readonly unsent = new Map<number, Typed>();
  private queue = Promise.resolve();

  constructor(
    private readonly files: NamedFile[],
    private readonly keeper: Keeper,
  ) {
    this.holder.append(this.head);
  }

  /** Shows the work as it is kept now. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      try {
        const reply = await this.ask({});
        this.keeper.keep(reply, true);
        this.head.innerHTML = reply.head ?? "";
        this.head.hidden = !reply.head;
        reply.problems.forEach((problem) => {
          this.show(problem);
        });
      } catch (error) {
        if (!(error instanceof Refusal)) {
          throw error;
        }
        const { words } = await solver.ask("tutorWords", {}, []);
        const reason = element("pre", { className: "refusal" }, error.message);
        this.head.replaceChildren(element("h1", {}, words.hasError), reason);
        this.head.hidden = false;
      }
    });
  }

  /** One at a time, since each request starts from the work that the last one saved. */
  inTurn(work: () => Promise<void> | void): Promise<void> {
    return (this.queue = this.queue.then(work).catch(complain));
  }

  private ask(fields: { problem?: number; typed?: Typed; action?: string }): Promise<TutorReply> {
    const saved = this.keeper.load();
    return solver.ask("tutor", { ...this.keeper.visit(), saved, ...fields }, this.files);
  }

  private send(problem: number, action?: string, from?: Element): void {
    // A check takes the boxes as they are now, and nothing that is typed while it waits.
    const typed = { ...this.unsent.get(problem) };
    const wasOnWalk = Boolean(from?.closest(".walk"));
    void this.inTurn(async () => {
      const isAsTyped = ([target, text]: [string, string]): boolean => typed[target] === text;
      const unsent = (): [string, string][] => Object.entries(this.unsent.get(problem) ?? {});
      if (action === undefined && !(unsent().length > 0 && unsent().every(isAsTyped))) {
        return; // A later request has more of the typing, or an earlier one had it all.
      }
      const reply = await this.ask({ problem, typed, action });
      this.keeper.keep(reply, action !== undefined);
      this.unsent.set(problem, Object.fromEntries(unsent().filter((each) => !isAsTyped(each))));
      const sheet = this.sheetOf(problem);
      const before = outlineOf(sheet);
      reply.problems.forEach((each) => {
        this.show(each);
      });
      if (action !== undefined && unsent().length === 0) {
        turnTo(nextIn(sheet, before, wasOnWalk));
      }
    });
  }

  private sheetOf(problem: number): HTMLElement {
    return (this.sheets[problem] ??= this.newSheet(problem));
  }

  private newSheet(problem: number): HTMLElement {
    const sheet = element(
      "div",
      { className: "sheet" },
      ...parts.map((part) => element("div", { className: part === "answers" ? "boxes" : part })),
    );
    sheet.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLInputElement && target.dataset.target !== undefined) {
        const typed = { ...this.unsent.get(problem), [target.dataset.target]: target.value };
        this.unsent.set(problem, typed);
        this.send(problem);
      }
    });
    sheet.addEventListener("keydown", ({ key, target, isComposing }) => {
      if (key === "Enter" && !isComposing && target instanceof HTMLInputElement) {
        this.send(problem, target.dataset.enter, target);
      }
    });
    sheet.addEventListener("click", ({ target, detail }) => {
      const pressed = target instanceof Element ? target.closest("[data-action]") : null;
      // The second half of a double click would land on the next button, which may cost marks.
      if (pressed instanceof HTMLElement && detail < 2) {
        this.send(problem, pressed.dataset.action, pressed);
      }
    });
    this.holder.append(sheet);
    return sheet;
  }

  private show(fresh: ProblemParts): void {
    const sheet = this.sheetOf(fresh.problem);
    const unsent = this.unsent.get(fresh.problem) ?? {};
    parts.forEach((part, at) => {
      const [html, holder] = [fresh[part], sheet.children[at]];
      if (html === undefined || holder === undefined) {
        return;
      }
      morphdom(holder, element("div", { innerHTML: html }), {
        childrenOnly: true,
        onBeforeElUpdated: (shown, next) => {
          if (!(shown instanceof HTMLInputElement && next instanceof HTMLInputElement)) {
            return !shown.isEqualNode(next) || shown.querySelector("input") !== null;
          }
          // Keys that were pressed while the core was at work must not be undone.
          return next.readOnly || !((shown.dataset.target ?? "") in unsent);
        },
      });
    });
    reachScrollersSoon();
  }
}

interface Outline {
  statement?: string | null;
  walk?: string | null;
  steps: number;
}

function outlineOf(sheet: HTMLElement): Outline {
  return {
    statement: sheet.querySelector(".statement")?.textContent,
    walk: sheet.querySelector(".walk h3")?.textContent,
    steps: sheet.querySelectorAll("section").length,
  };
}

/** What an action has brought up; null if the student can stay where they are. */
function nextIn(sheet: HTMLElement, before: Outline, wasOnWalk: boolean): Element | null {
  const now = outlineOf(sheet);
  const walk = sheet.querySelector(".walk");
  if (now.statement !== before.statement) {
    return sheet.querySelector("h1");
  }
  if (now.steps > before.steps) {
    return sheet.querySelector("section:last-of-type > h2");
  }
  if (walk && (wasOnWalk || now.walk !== before.walk)) {
    return walk.querySelector("[data-focus]") ?? walk.querySelector("input");
  }
  return document.activeElement === document.body ? sheet.querySelector(".score") : null;
}

function turnTo(part: Element | null): void {
  if (part instanceof HTMLElement) {
    if (part.tabIndex < 0) {
      part.tabIndex = -1;
    }
    part.focus();
  }
}
