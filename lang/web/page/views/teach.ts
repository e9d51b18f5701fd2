// A class's homework. A file goes where it belongs, whichever box it was dropped in.

import { byId, onDrop } from "../dom";
import { complain, tell } from "../messages";
import type { NamedFile, SetLabel } from "../protocol";
import type { Workspace } from "../workspace";
import { openFiles, openProblemsOf, readGiven } from "./keep";
import { inTurn, reader } from "./teach/job";
import { knownSets, latestOf, remember } from "./teach/known_sets";
import { Making } from "./teach/making";
import { Marking } from "./teach/marking";

type Form = "set" | "mark";

export class TeachView {
  private readonly making: Making;
  private readonly marking: Marking;

  constructor(private readonly workspace: Workspace) {
    this.making = new Making(workspace, (set) => this.marking.refresh(set.label.code));
    this.marking = new Marking(() => this.making.refresh());
    const take = (form: Form, files: FileList | null): void => {
      const given = [...(files ?? [])];
      inTurn(() => this.takeAll(form, given));
    };
    for (const form of ["set", "mark"] as const) {
      const holder = byId(`${form}-form`, HTMLFormElement);
      onDrop(holder, (files) => {
        take(form, files);
      });
      for (const input of holder.querySelectorAll<HTMLInputElement>("input[type=file]")) {
        input.addEventListener("change", () => {
          take(form, input.files);
          input.value = ""; // The same file can then be given again, once it is corrected.
        });
      }
    }
    // Another tab may have made a set.
    window.addEventListener("focus", () => {
      if (document.body.dataset.view === "teach") {
        this.show();
      }
    });
  }

  show(): void {
    inTurn(async () => {
      await this.making.refresh();
      await this.marking.refresh();
    });
  }

  private async takeAll(form: Form, given: File[]): Promise<void> {
    const problems: File[] = [];
    const said: string[] = [];
    const faults: string[] = [];
    for (const each of given) {
      const file = await readGiven(each);
      const found = await reader.ask("recognise", {}, [file]);
      const isRoster = found.kind === "table" ? form === "set" : found.kind === "roster";
      if (found.kind === "set") {
        said.push(await this.takeSet(form, file.name, found.label, found.files[0] ?? file));
      } else if (found.kind === "problems" || file.name.endsWith(".arch")) {
        problems.push(each);
      } else if (found.kind === "other") {
        faults.push(
          `${file.name} is ${found.what}. Give a roster, the class's zip or the answers.`,
        );
      } else {
        await (isRoster ? this.making.roster : this.marking.answers).take(file);
        if (isRoster !== (form === "set")) {
          said.push(
            `${file.name} is ${found.what}, so it is put under step ${isRoster ? "1" : "2"}.`,
          );
        }
      }
    }
    if (problems.length > 0) {
      await openFiles(this.workspace, problems);
      await this.making.refresh();
      said.push(`The problems are now those of ${this.workspace.current.name}.`);
    }
    if (faults.length > 0) {
      complain(faults.join("\n"));
    } else if (said.length > 0) {
      tell(said.join("\n"));
    }
  }

  /** Returns what to tell the lecturer. */
  private async takeSet(
    form: Form,
    name: string,
    label: SetLabel,
    record: NamedFile,
  ): Promise<string> {
    const set = await remember(label, record);
    const latest = latestOf(set, await knownSets());
    // An example or the starter is not what the lecturer means to set.
    if (this.workspace.isBorrowed && this.workspace.current.name !== latest.label.source) {
      await openProblemsOf(this.workspace, latest.record);
    }
    await this.making.pick(label.origin);
    await this.marking.refresh(label.code);
    const used = form === "set" ? latest : set;
    return used.label.revision > label.revision
      ? `${name} is an older zip. This browser has the later one, which is used: ${used.label.description}.`
      : `${name} is ${label.description}.`;
  }
}
