// From a class's answers to a gradebook.

import { button, byId, element, onClick, showReport } from "../../dom";
import { type Progress, Refusal } from "../../protocol";
import type { Solver } from "../../solver";
import { actions, downloadButton, field, inTurn, Job, noteList, valueOf } from "./job";
import { forget, type KnownSet, knownSets } from "./known_sets";
import { TableBox } from "./table_box";

const downloads = [
  "Download the gradebook",
  "Download each answer's mark",
  "Download all, with feedback pages",
];

export class Marking {
  readonly answers = new TableBox(
    "mark-answers",
    () => {
      this.job.clear();
    },
    () => this.set?.record,
  );
  private readonly job = new Job("mark", (solver, progress) => this.mark(solver, progress));
  private readonly list = byId("mark-which", HTMLSelectElement);
  private set?: KnownSet;

  constructor(onForgotten: () => Promise<void>) {
    this.list.addEventListener("change", () => {
      const code = this.list.value;
      inTurn(() => this.refresh(code));
    });
    for (const id of ["mark-tolerance", "mark-column", "mark-points"]) {
      field(id).addEventListener("input", () => {
        this.job.clear();
      });
    }
    onClick("mark-forget", () => {
      const label = this.set?.label;
      if (
        label &&
        confirm(`Remove ${label.description} from this browser? Its zip brings it back.`)
      ) {
        inTurn(async () => {
          await forget(label.code);
          await this.refresh();
          await onForgotten();
        });
      }
    });
  }

  /** Shows the set with this code; by default the same as before, or else the one used last. */
  async refresh(code = this.set?.label.code): Promise<void> {
    const all = await knownSets();
    const before = this.set?.label;
    this.set = all.find(({ label }) => label.code === code) ?? all[0];
    this.list.replaceChildren(
      ...all.map(({ label }) => element("option", { value: label.code }, label.description)),
    );
    const now = this.set?.label;
    this.list.value = now?.code ?? "";
    byId("mark-which-field", HTMLElement).hidden = now === undefined;
    if (now?.code !== before?.code || now?.revision !== before?.revision) {
      this.job.clear();
      field("mark-tolerance").placeholder = now?.tolerance ?? "";
      this.offerTitles(now?.titles ?? []);
      await this.answers.show();
    }
  }

  private offerTitles(titles: string[]): void {
    const offers = titles.map((title) =>
      button(title, () => {
        field("mark-column").value = title;
        this.job.clear();
      }),
    );
    const holder = byId("mark-titles", HTMLElement);
    holder.replaceChildren("The roster has:", ...offers);
    holder.hidden = offers.length === 0;
  }

  private async mark(solver: Solver, progress: Progress): Promise<Node[]> {
    await this.refresh();
    const { set } = this;
    const { file, choices } = this.answers;
    if (set === undefined || file === undefined) {
      throw new Refusal(`Give ${set ? "the answers" : "the class's zip"} first.`);
    }
    const fields = {
      tolerance: valueOf("mark-tolerance") || set.label.tolerance,
      column: valueOf("mark-column"),
      points: valueOf("mark-points"),
      choices,
    };
    const reply = await solver.ask("markSet", fields, [set.record, file], progress);
    const summary = showReport(element("div", { className: "summary" }), reply.summary);
    for (const heading of summary.querySelectorAll("h1, h2")) {
      heading.ariaLevel = heading.tagName === "H1" ? "3" : "4";
    }
    const marks = element(
      "div",
      { hidden: reply.doubts.length > 0 },
      ...noteList(reply.notes),
      actions(...reply.files.map((each, at) => downloadButton(downloads[at] ?? each.name, each))),
      summary,
    );
    const reveal = button("Show the marks all the same", () => {
      marks.hidden = false;
      reveal.remove();
    });
    const doubts = element(
      "div",
      { className: "question" },
      ...noteList(reply.doubts),
      actions(reveal),
    );
    return marks.hidden ? [doubts, marks] : [marks];
  }
}
