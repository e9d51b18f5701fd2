// A roster or a file of answers, with what each of its columns was taken for.

import { button, byId, element } from "../../dom";
import { type ColumnChoice, type NamedFile, Refusal, type Reply } from "../../protocol";
import { inTurn, reader, refusalBox } from "./job";

export class TableBox {
  file?: NamedFile;
  private readonly chosen = new Map<number, string>();
  private readonly holder: HTMLElement;

  /** `setOf` gives the record that answers are read against; a roster has none. */
  constructor(
    id: string,
    private readonly onChange: () => void,
    private readonly setOf?: () => NamedFile | undefined,
  ) {
    this.holder = byId(`${id}-read`, HTMLElement);
  }

  get choices(): ColumnChoice[] {
    return [...this.chosen].map(([at, meaning]) => ({ column: String(at + 1), meaning }));
  }

  async take(file?: NamedFile): Promise<void> {
    this.file = file;
    this.chosen.clear();
    this.holder.replaceChildren();
    this.onChange();
    await this.show();
  }

  async show(): Promise<void> {
    const { file, choices } = this;
    if (file === undefined) {
      return;
    }
    const remove = button(`Remove`, () => {
      inTurn(() => this.take());
    });
    remove.ariaLabel = `Remove ${file.name}`;
    const name = element("span", {}, file.name);
    const nodes: Node[] = [element("p", { className: "given" }, name, remove)];
    const set = this.setOf?.();
    try {
      if (set !== undefined || this.setOf === undefined) {
        const fields = { choices, set: set && 1 };
        const read = await reader.ask("readColumns", fields, set ? [file, set] : [file]);
        if (read.students !== undefined) {
          name.append(`: ${String(read.students)} student${read.students === 1 ? "" : "s"}`);
        }
        nodes.push(...(read.columns.length > 0 ? [this.columnsOf(read)] : []));
      }
    } catch (error) {
      if (!(error instanceof Refusal)) {
        throw error;
      }
      nodes.push(refusalBox(error.message));
    }
    const focused = this.holder.querySelector("select:focus")?.id;
    this.holder.replaceChildren(...nodes);
    document.getElementById(focused ?? "")?.focus();
  }

  private columnsOf({ columns, meanings, isClear }: Reply<"readColumns">): HTMLElement {
    const rows = columns.map(({ heading, sample, meaning }, at) => {
      const options = [...new Set([...meanings, meaning])].map((value) =>
        element("option", { value }, value === "ignore" ? "not used" : value),
      );
      const select = element("select", { id: `${this.holder.id}-${String(at)}` }, ...options);
      select.value = meaning;
      select.addEventListener("change", () => {
        this.chosen.set(at, select.value);
        this.onChange();
        inTurn(() => this.show());
      });
      const title = heading === "" ? `Column ${String(at + 1)}` : heading;
      const label = element("label", { htmlFor: select.id }, title);
      return element("div", {}, element("span", {}, label, element("small", {}, sample)), select);
    });
    const used = columns.filter(({ meaning }) => meaning !== "ignore").length;
    const summary = isClear
      ? `${String(used)} of its ${String(columns.length)} columns are read: see or change which`
      : "It cannot be used as it is read: say what its columns hold";
    return element(
      "details",
      { className: "columns", open: !isClear || this.chosen.size > 0 },
      element("summary", {}, summary),
      ...rows,
    );
  }
}
