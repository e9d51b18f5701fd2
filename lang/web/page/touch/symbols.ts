// A symbol that is pointed at lights up, and a card says what it is and where it was found.

import { button, byId, element } from "../dom";
import { attempt } from "../messages";
import type { GlossaryEntry } from "./protocol";
import { quickSolver, problemsIn, type Solution } from "./solution";

/** In milliseconds: time for the pointer to cross from a symbol to its card. */
const lingering = 300;

function isInSight(part: Element): boolean {
  const { top, bottom } = part.getBoundingClientRect();
  return top >= 0 && bottom <= innerHeight;
}

function marksOf(letter: string, within: ParentNode): Element[] {
  return [...within.querySelectorAll(`[data-symbol~="${CSS.escape(letter)}"]`)];
}

function light({ letter, atPoint }: GlossaryEntry, article: Element): void {
  const marks = marksOf(letter, article);
  const [point] = marks.some((mark) => mark.closest("svg")) ? [] : atPoint;
  for (const figure of point === undefined ? [] : article.querySelectorAll("svg")) {
    if (marksOf(point ?? "", figure).length > 0) {
      marks.push(...atPoint.flatMap((each) => marksOf(each, figure)));
    }
  }
  for (const mark of marks) {
    mark.classList.add("lit");
  }
}

export class Symbols {
  /** The same, for whoever has no pointer. */
  private readonly list = byId("symbols", HTMLSelectElement);
  private readonly card = byId("symbol-card", HTMLElement);
  private solution?: Solution;
  private readonly glossaries = new Map<number, Promise<GlossaryEntry[]>>();
  private pointed?: Element;
  private timer = 0;

  constructor(private readonly sheet: HTMLElement) {
    const point = ({ target }: Event): void => {
      const mark = target instanceof Element ? target.closest("[data-symbol]") : null;
      clearTimeout(this.timer);
      if (mark === null) {
        this.closeSoon();
      } else if (mark !== this.pointed) {
        attempt(() => this.explain(mark, mark.getAttribute("data-symbol")?.split(" ")[0] ?? ""));
      }
    };
    sheet.addEventListener("pointerover", point);
    for (const part of [sheet, this.card]) {
      // A finger leaves as soon as it is lifted.
      part.addEventListener("pointerleave", ({ pointerType }) => {
        if (pointerType !== "touch") {
          this.closeSoon();
        }
      });
    }
    this.card.onpointerenter = () => {
      clearTimeout(this.timer);
    };
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        this.close();
      }
    });
    this.list.onfocus = this.list.onpointerenter = () => {
      attempt(() => this.fillList());
    };
    this.list.onchange = () => {
      attempt(() => this.explainChosen());
    };
    this.show();
  }

  show(solution?: Solution): void {
    this.solution = solution;
    this.glossaries.clear();
    this.list.replaceChildren(element("option", { value: "" }, "Symbols"));
    this.close();
  }

  private glossaryOf(problem: number): Promise<GlossaryEntry[]> {
    if (this.solution === undefined || problem < 0) {
      return Promise.resolve([]);
    }
    const { seed, detail, files } = this.solution;
    const entries =
      this.glossaries.get(problem) ??
      quickSolver.ask("glossary", { seed, detail, problem }, files).then((reply) => reply.entries);
    this.glossaries.set(problem, entries);
    return entries;
  }

  private async fillList(): Promise<void> {
    const mostProblems = 30;
    const problems = problemsIn(this.sheet).slice(0, mostProblems);
    const groups = await Promise.all(
      problems.map(async (article, problem) => {
        const options = (await this.glossaryOf(problem)).map(({ letter, symbol, meaning }) =>
          element("option", { value: `${String(problem)} ${letter}` }, `${symbol}: ${meaning}`),
        );
        return element(
          "optgroup",
          { label: article.querySelector("h1")?.textContent ?? "" },
          ...options,
        );
      }),
    );
    if (this.list.length === 1) {
      this.list.append(...groups);
    }
  }

  private async explainChosen(): Promise<void> {
    const [problem = "", letter = ""] = this.list.value.split(" ");
    const article = letter === "" ? undefined : problemsIn(this.sheet)[Number(problem)];
    const [mark] = article ? marksOf(letter, article) : [];
    this.close();
    if (mark) {
      mark.scrollIntoView({ block: "center" });
      await this.explain(mark, letter);
    }
  }

  private async explain(mark: Element, letter: string): Promise<void> {
    this.close();
    this.pointed = mark;
    const problems = problemsIn(this.sheet);
    const problem = problems.findIndex((each) => each.contains(mark));
    const article = problems[problem];
    const entry = (await this.glossaryOf(problem)).find((each) => each.letter === letter);
    if (this.pointed !== mark || !article || !entry) {
      return;
    }
    light(entry, article);
    const steps = [...article.querySelectorAll("section")];
    const here = steps.findIndex((step) => step.contains(mark)) + 1;
    const source = entry.sources.findLast(({ step }) => step <= here) ?? entry.sources[0];
    const goThere = button(source?.words ?? "", () => {
      (steps[(source?.step ?? 0) - 1] ?? article).scrollIntoView();
      this.card.hidden = true;
    });
    this.card.replaceChildren(
      element("p", {}, element("b", {}, entry.meaning)),
      element("p", { innerHTML: source?.value ?? "" }),
      goThere,
      ...this.figureFor(mark, article),
    );
    this.placeCard(mark);
  }

  /** A copy of the nearest figure that has the symbol, unless one of them is in sight. */
  private figureFor(mark: Element, article: Element): Node[] {
    const labels = [...article.querySelectorAll("svg .lit")];
    const top = mark.getBoundingClientRect().top;
    const distance = (label: Element): number => Math.abs(label.getBoundingClientRect().top - top);
    const [nearest] = labels.some(isInSight)
      ? []
      : labels.sort((a, b) => distance(a) - distance(b));
    const figure = nearest?.closest("svg");
    return figure ? [figure.cloneNode(true)] : [];
  }

  private placeCard(mark: Element): void {
    const gap = 8;
    this.card.hidden = false;
    const { left, top, bottom } = mark.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, offsetParent } = this.card;
    const origin = offsetParent?.getBoundingClientRect() ?? new DOMRect();
    const x = Math.max(
      gap,
      Math.min(left - gap, document.documentElement.clientWidth - width - gap),
    );
    const y =
      bottom + gap + height <= innerHeight || top < height + gap
        ? bottom + gap
        : top - gap - height;
    this.card.style.left = `${String(x - origin.left)}px`;
    this.card.style.top = `${String(y - origin.top)}px`;
  }

  private closeSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.close();
    }, lingering);
  }

  private close(): void {
    clearTimeout(this.timer);
    for (const each of this.pointed ? this.sheet.querySelectorAll(".lit") : []) {
      each.classList.remove("lit");
    }
    this.pointed = undefined;
    this.card.hidden = true;
  }
}
