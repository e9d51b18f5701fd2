// From a roster to a zip of sheets.

import { button, byId, download, element, withCode } from "../../dom";
import type { Fields, OnChange, Progress } from "../../protocol";
import type { Solver } from "../../solver";
import type { Workspace } from "../../workspace";
import { openProblemsOf } from "../keep";
import { HeadFields } from "./head_fields";
import { actions, downloadButton, field, inTurn, Job, noteList, valueOf } from "./job";
import { type KnownSet, knownSets, latestOf, remember } from "./known_sets";
import { makePackage } from "./packaging";
import { TableBox } from "./table_box";

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export class Making {
  readonly roster = new TableBox("set-roster", () => {
    this.job.clear();
    this.showFields();
  });
  private readonly job = new Job("set", (solver, progress) => this.make("ask", solver, progress));
  private readonly list = byId("set-which", HTMLSelectElement);
  private readonly head: HeadFields;
  /** The origin of the set to go on from, or "" for none. Until it is picked, the likeliest. */
  private picked?: string;
  private earlier?: KnownSet;

  constructor(
    private readonly workspace: Workspace,
    private readonly onMade: (set: KnownSet) => Promise<void>,
  ) {
    this.head = new HeadFields(workspace);
    this.list.addEventListener("change", () => {
      const origin = this.list.value;
      inTurn(() => this.pick(origin));
    });
    byId("set-format", HTMLSelectElement).addEventListener("change", () => {
      this.showFields();
    });
  }

  async pick(origin: string): Promise<void> {
    this.picked = origin;
    this.earlier = undefined;
    this.job.clear();
    await this.refresh();
  }

  async refresh(): Promise<void> {
    const before = this.earlier?.label;
    const now = (await this.findEarlier())?.label;
    if (now !== undefined && (now.code !== before?.code || now.revision !== before.revision)) {
      field("set-seed").value = now.seed;
      field("set-tolerance").value = now.tolerance;
      field("set-count").value = String(now.students);
    }
    await this.head.read();
  }

  private async findEarlier(): Promise<KnownSet | undefined> {
    const all = await knownSets();
    const latest = [...new Set(all.map((set) => latestOf(set, all)))];
    const likeliest =
      latest.find(({ label }) => label.source === this.workspace.current.name) ?? latest[0];
    this.earlier =
      this.picked === ""
        ? undefined
        : (latest.find(({ label }) => label.origin === this.picked) ?? likeliest);
    this.list.replaceChildren(
      ...latest.map(({ label }) => element("option", { value: label.origin }, label.description)),
      element("option", { value: "" }, "None: draw new numbers for everyone"),
    );
    this.list.value = this.earlier?.label.origin ?? "";
    byId("set-which-field", HTMLElement).hidden = latest.length === 0;
    this.showFields();
    return this.earlier;
  }

  private get isCounted(): boolean {
    return this.roster.file === undefined && (this.earlier?.label.isNumbered ?? true);
  }

  private get isPackage(): boolean {
    return byId("set-format", HTMLSelectElement).value === "scorm";
  }

  private showFields(): void {
    byId("view-teach", HTMLElement).classList.toggle("packaging", this.isPackage);
    byId("set-count-field", HTMLElement).hidden = !this.isCounted || this.isPackage;
    byId("set-part-size-field", HTMLElement).hidden =
      byId("set-format", HTMLSelectElement).value !== "moodle";
  }

  private async make(onChange: OnChange, solver: Solver, progress: Progress): Promise<Node[]> {
    await this.head.write();
    if (this.isPackage) {
      return makePackage(solver, this.workspace.files);
    }
    const earlier = await this.findEarlier();
    const files = this.workspace.files;
    const fields: Fields<"makeSet"> = {
      seed: valueOf("set-seed"),
      count: this.isCounted ? valueOf("set-count") : undefined,
      tolerance: valueOf("set-tolerance"),
      partSize: valueOf("set-part-size"),
      format: byId("set-format", HTMLSelectElement).value,
      today: today(),
      onChange,
      choices: this.roster.choices,
      roster: this.roster.file && files.push(this.roster.file) - 1,
      earlier: earlier && files.push(earlier.record) - 1,
    };
    const reply = await solver.ask("makeSet", fields, files, progress);
    if ("question" in reply) {
      return earlier ? [this.question(earlier, reply.question)] : [];
    }
    const [zip, record] = reply.files;
    if (zip === undefined || record === undefined) {
      throw new Error("the core returned no set");
    }
    const made = await remember(reply.label, record);
    await this.pick(made.label.origin);
    await this.onMade(made);
    download(zip);
    const said = `Made the homework of ${reply.summary}: set ${made.label.code}.`;
    return [
      element("p", {}, `${said} Hand out only its sheets, and keep the zip.`),
      ...noteList(reply.notes),
      actions(downloadButton(`Download ${zip.name} again`, zip)),
    ];
  }

  private question(earlier: KnownSet, changes: string[]): HTMLElement {
    const choice = (label: string, onChange: OnChange): HTMLElement =>
      button(label, () => {
        this.job.start((solver, progress) => this.make(onChange, solver, progress));
      });
    const goBack = button("Go back to its problems and seed", () => {
      inTurn(async () => {
        await openProblemsOf(this.workspace, earlier.record);
        await this.pick(earlier.label.origin);
      });
    });
    return element(
      "div",
      { className: "question" },
      element("p", {}, `Nothing is made yet. This would change ${earlier.label.description}:`),
      element("ul", {}, ...changes.map((change) => element("li", {}, withCode(change)))),
      element("p", {}, "If its sheets are handed out already, the new ones will differ from them."),
      ...(this.list.length > 2
        ? [element("p", {}, "If you mean another set, choose it above.")]
        : []),
      actions(choice("Change that set", "replace"), choice("Make a separate set", "new"), goBack),
    );
  }
}
