// The problem file that the form's fields spell.

type Control = HTMLInputElement | HTMLSelectElement;

export function control(within: ParentNode, name: string): Control {
  const found = within.querySelector<Control>(`[name="${name}"]`);
  if (found === null) {
    throw new Error(`the form has no field ${name}`);
  }
  return found;
}

/** Empty for a field that does not apply. */
export function valueOf(within: ParentNode, name: string): string {
  const field = control(within, name);
  return field.disabled ? "" : field.value;
}

export function ticked(form: ParentNode, name: string): string[] {
  const boxes = form.querySelectorAll<HTMLInputElement>(`[name="${name}"]:checked:enabled`);
  return [...boxes].map(({ value }) => value);
}

export function unitsOf(form: ParentNode): Record<"F" | "L" | "T" | "S", string> {
  const [F = "", L = "", T = "", S = ""] = valueOf(form, "units").split(" ");
  return { F, L, T, S };
}

class ProblemWriter {
  private readonly units;
  private readonly declarations: string[] = [];

  constructor(private readonly form: HTMLFormElement) {
    this.units = unitsOf(form);
  }

  write(loads: Element[]): string {
    const title = valueOf(this.form, "title").trim();
    const data = [
      ...this.structure(),
      ...loads.map((row, at) => this.load(row, at + 1)),
      ...this.others(),
    ];
    const finds = ticked(this.form, "find").map(
      (find) => `find ${find.replaceAll("PLACE", this.length("section"))}`,
    );
    const heading = title === "" ? [] : [`problem "${title}"`];
    return [...heading, ...this.declarations, ...data, "", ...finds, ""].join("\n");
  }

  /** Empty for a field that is blank or does not apply. */
  private measure(name: string, unit: string, within: ParentNode = this.form): string {
    const value = valueOf(within, name);
    return value === "" ? "" : `${value} ${unit}`;
  }

  private length(name: string, within?: ParentNode): string {
    return this.measure(name, this.units.L, within);
  }

  /** The value itself; or, where it has a range, the letter that is declared for it. */
  private drawn(letter: string, name: string, unit: string, within?: ParentNode): string {
    const [least, most, step] = ["", "-most", "-step"].map((part) =>
      this.measure(name + part, unit, within),
    );
    if (!most) {
      return least ?? "";
    }
    this.declarations.push(`let ${letter} = random ${least ?? ""} to ${most} step ${step ?? ""}`);
    return letter;
  }

  private structure(): string[] {
    const [kind, shape] = [valueOf(this.form, "kind"), valueOf(this.form, "shape")];
    const span = this.drawn("L", "span", this.units.L);
    const rise = this.drawn(kind === "cable" ? "d" : "h", "rise", this.units.L);
    if (shape === "polygonal") {
      return [
        `arch ${kind} ${shape}`,
        `through (0, 0), (0, ${rise}), (${span}, ${rise}), (${span}, 0)`,
      ];
    }
    const level = Number(valueOf(this.form, "level"));
    return [
      kind === "cable" ? kind : `arch ${kind} ${shape}`,
      `span ${span}`,
      ...(shape === "semicircular" ? [] : [`${kind === "cable" ? "sag" : "rise"} ${rise}`]),
      ...(level === 0
        ? []
        : [
            `level B ${String(Math.abs(level))} ${this.units.L} ${level > 0 ? "above" : "below"} A`,
          ]),
    ];
  }

  private load(row: Element, number: number): string {
    const { F, L } = this.units;
    const type = valueOf(row, "type");
    if (type === "point") {
      return `load point ${this.drawn(`P${String(number)}`, "size", F, row)} at ${this.length("at", row)}`;
    }
    const size = this.drawn(`w${String(number)}`, "size", `${F}/${L}`, row);
    const [from, to] = [this.length("from", row), this.length("to", row)];
    const range = from || to ? ` from ${from || "A"} to ${to || "B"}` : "";
    return `load ${type === "linear" ? "linear 0 to" : type} ${size}${range}`;
  }

  private others(): string[] {
    const { F, L, T, S } = this.units;
    const clause = (word: string, value: string): string =>
      value === "" ? "" : ` ${word} ${value}`;
    const more = ticked(this.form, "more");
    const lines: string[] = [];
    if (more.includes("tie")) {
      lines.push(
        `tie${clause("height", this.length("tie-height"))}${clause("EA", this.measure("tie-stiffness", F))}`,
      );
    }
    if (more.includes("temperature")) {
      const change = Number(valueOf(this.form, "temperature"));
      lines.push(
        `temperature ${change < 0 ? "fall" : "rise"} ${String(Math.abs(change))} ${T}`,
        `alpha ${valueOf(this.form, "alpha")}e-6/${T}`,
      );
    }
    if (more.includes("temperature") || valueOf(this.form, "tie-stiffness") !== "") {
      const rib = [
        clause("E", this.measure("modulus", S)),
        clause("I", this.measure("inertia", `${L}^4`)),
      ];
      lines.push(...rib.map((line) => line.trim()).filter((line) => line !== ""));
    }
    const moving = valueOf(this.form, "moving");
    if (moving === "axle") {
      lines.push(`moving point ${this.measure("moving-size", F)}`);
    } else if (moving === "train") {
      const axles = ["moving-size", "moving-second"].map((name) => this.measure(name, F));
      lines.push(`moving train ${axles.join(", ")} spacing ${this.length("moving-spacing")}`);
    } else if (moving === "patch") {
      lines.push(
        `moving uniform ${this.measure("moving-size", `${F}/${L}`)}${clause("length", this.length("moving-length"))}`,
      );
    }
    return lines;
  }
}

export function problemText(form: HTMLFormElement, loads: Element[]): string {
  return new ProblemWriter(form).write(loads);
}
