// A short form that writes a problem file, for someone who has never seen the language.

import { byId, onClick } from "../dom";

const form = byId("new-form", HTMLFormElement);
const loads = byId("loads", HTMLElement);

type Control = HTMLInputElement | HTMLSelectElement;

function control(name: string, within: ParentNode = form): Control {
  const found = within.querySelector<Control>(`[name="${name}"]`);
  if (found === null) {
    throw new Error(`the form has no field ${name}`);
  }
  return found;
}

function units(): { force: string; length: string } {
  const [force = "", length = ""] = control("units").value.split(" ");
  return { force, length };
}

function lengthIn(name: string, within?: ParentNode): string {
  return `${control(name, within).value} ${units().length}`;
}

function structureLines(): string[] {
  const [kind, shape] = [control("kind").value, control("shape").value];
  const [span, rise] = [lengthIn("span"), lengthIn("rise")];
  if (kind === "cable") {
    return ["cable", `span ${span}`, `sag ${rise}`];
  }
  if (shape === "polygonal") {
    return [
      `arch ${kind} ${shape}`,
      `through (0, 0), (0, ${rise}), (${span}, ${rise}), (${span}, 0)`,
    ];
  }
  return [
    `arch ${kind} ${shape}`,
    `span ${span}`,
    ...(shape === "semicircular" ? [] : [`rise ${rise}`]),
  ];
}

function loadLine(row: Element): string {
  const { force, length } = units();
  const [type, size] = [control("type", row).value, control("size", row).value];
  if (type === "point") {
    return `load point ${size} ${force} at ${lengthIn("at", row)}`;
  }
  const whole =
    control("from", row).value === "0" && control("to", row).value === control("span").value;
  const range = whole ? "" : ` from ${lengthIn("from", row)} to ${lengthIn("to", row)}`;
  return `load ${type === "linear" ? "linear 0 to" : type} ${size} ${force}/${length}${range}`;
}

function problemText(): string {
  const title = control("title").value.trim();
  const finds = [...form.querySelectorAll<HTMLInputElement>('[name="find"]:checked:enabled')].map(
    (box) => `find ${box.value.replace("PLACE", lengthIn("section"))}`,
  );
  const heading = title === "" ? [] : [`problem "${title}"`];
  return [
    ...heading,
    ...structureLines(),
    ...[...loads.children].map(loadLine),
    "",
    ...finds,
    "",
  ].join("\n");
}

/** A part with `data-for` shows only where one of its words is chosen; `data-not` is the reverse. */
function showWhatApplies(within: Element, chosen: string[]): void {
  for (const part of within.querySelectorAll<HTMLElement>("[data-for], [data-not]")) {
    if (within === form && loads.contains(part)) {
      continue;
    }
    const names = (words?: string): boolean | undefined =>
      words?.split(" ").some((word) => chosen.includes(word));
    part.hidden = names(part.dataset.for) === false || names(part.dataset.not) === true;
    for (const field of part.querySelectorAll<Control>("input, select")) {
      field.disabled = part.hidden;
    }
  }
}

function update(): void {
  const kind = control("kind").value;
  const asksSection = form.querySelector('[value*="PLACE"]:checked') ? ["section"] : [];
  showWhatApplies(form, [kind, kind === "cable" ? "" : control("shape").value, ...asksSection]);
  for (const row of loads.children) {
    showWhatApplies(row, [control("type", row).value]);
  }
  const { force, length } = units();
  for (const label of form.querySelectorAll<HTMLElement>("[data-unit]")) {
    label.textContent = `(${label.dataset.unit?.replace("F", force).replace("L", length) ?? ""})`;
  }
  for (const place of form.querySelectorAll<HTMLInputElement>("input.place")) {
    place.max = control("span").value;
  }
  byId("new-preview", HTMLElement).textContent = problemText();
}

function addLoad(): Element | null {
  loads.append(byId("load-row", HTMLTemplateElement).content.cloneNode(true));
  const row = loads.lastElementChild;
  if (row !== null) {
    control("to", row).value = control("span").value;
    row.querySelector("button")?.addEventListener("click", () => {
      row.remove();
      byId("add-load", HTMLButtonElement).focus();
      update();
    });
  }
  update();
  return row;
}

export function setUpForm(write: (text: string) => void): void {
  addLoad();
  onClick("add-load", () => addLoad()?.querySelector("select")?.focus());
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    write(problemText());
  });
}
