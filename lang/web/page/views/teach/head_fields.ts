// The fields for a sheet's title and instructions. They show and edit the problem file, so that the
// set is made from the file alone.

import { byId } from "../../dom";
import type { Workspace } from "../../workspace";
import { field, inTurn, reader } from "./job";

export class HeadFields {
  private readonly title = field("set-title");
  private readonly instructions = byId("set-instructions", HTMLTextAreaElement);
  /** Something is typed that the file does not have yet. */
  private isEdited = false;

  constructor(private readonly workspace: Workspace) {
    for (const each of [this.title, this.instructions]) {
      each.addEventListener("input", () => (this.isEdited = true));
      each.addEventListener("change", () => {
        inTurn(() => this.write());
      });
    }
  }

  async read(): Promise<void> {
    const { title, instructions } = await reader.ask("readHead", {}, this.workspace.files);
    if (!this.isEdited) {
      this.title.value = title;
      this.instructions.value = instructions.join("\n");
    }
  }

  async write(): Promise<void> {
    if (this.isEdited) {
      this.isEdited = false;
      const head = { title: this.title.value, instructions: this.instructions.value.split("\n") };
      const { text } = await reader.ask("writeHead", head, this.workspace.files);
      this.workspace.edit(text);
      this.workspace.onSwitch?.();
    }
  }
}
