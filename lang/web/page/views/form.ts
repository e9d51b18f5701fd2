// A short form that writes a problem file, for someone who has never seen the language.

import { byId, element, onClick, withCode } from "../dom";
import { attempt } from "../messages";
import { encoded } from "../protocol";
import { Solver } from "../solver";
import { control, problemText, ticked, unitsOf, valueOf } from "./form_text";

const form = byId("new-form", HTMLFormElement);
const loads = byId("loads", HTMLElement);
const solver = new Solver();
let isDrawing = false;

function text(): string {
  return problemText(form, [...loads.children]);
}

/** A part with `data-for` shows only where one of its words is chosen; `data-not` is the reverse. */
function showWhatApplies(chosen: string[]): void {
  for (const part of form.querySelectorAll<HTMLElement>("[data-for], [data-not]")) {
    const row = part.closest("#loads > *");
    const words = row ? [...chosen, control(row, "type").value] : chosen;
    const names = (list?: string): boolean | undefined =>
      list?.split(" ").some((word) => words.includes(word));
    part.hidden = names(part.dataset.for) === false || names(part.dataset.not) === true;
  }
  for (const field of form.querySelectorAll<HTMLInputElement>("input, select")) {
    field.disabled = field.closest("#new-form [hidden]") !== null;
  }
}

/** The last figure stays while the fields have no solution. */
async function draw(): Promise<void> {
  if (isDrawing) {
    return;
  }
  isDrawing = true;
  const file = { name: "problem.arch", text: text() };
  const { html, notices } = await solver
    .ask("solve", { seed: "1", detail: "brief" }, [encoded(file)])
    .finally(() => {
      isDrawing = false;
    });
  if (file.text !== text()) {
    return draw();
  }
  const drawing = byId("new-drawing", HTMLElement);
  const figure = element("template", { innerHTML: html ?? "" }).content.querySelector("svg");
  drawing.replaceChildren(...(figure ? [figure] : drawing.childNodes));
  drawing.classList.toggle("stale", figure === null);
  const fault = notices.find(({ severity }) => severity === "error")?.message;
  const isBlank = form.querySelector("input:required:invalid") !== null;
  byId("new-fault", HTMLElement).replaceChildren(
    withCode(
      fault === undefined
        ? ""
        : isBlank && fault.startsWith("expected")
          ? "A field is still blank."
          : `No solution yet: ${fault}.`,
    ),
  );
}

export function showForm(): void {
  // Each choice may show further ones: the kind allows a moving load, and that asks for a section.
  const chosen = [control(form, "kind").value];
  for (const next of [
    () => [valueOf(form, "shape"), ...ticked(form, "more")],
    () => [valueOf(form, "moving"), ticked(form, "find").join().includes("PLACE") ? "section" : ""],
    () => [],
  ]) {
    showWhatApplies(chosen);
    chosen.push(...next());
  }
  const units: Record<string, string> = unitsOf(form);
  for (const label of form.querySelectorAll<HTMLElement>("[data-unit]")) {
    const unit = label.dataset.unit?.replace(/[FLTS]/g, (letter) => units[letter] ?? "") ?? "";
    label.textContent = `(${unit.replace("deg", "°")})`;
  }
  for (const place of form.querySelectorAll<HTMLInputElement>("input.place")) {
    place.max = valueOf(form, "span");
  }
  byId("new-preview", HTMLElement).textContent = text();
  attempt(draw);
}

/** The usual values of a material go with the units, unless they have been changed. */
function convertUsualValues(): void {
  for (const field of form.querySelectorAll<HTMLInputElement>("[data-in-feet]")) {
    const usual = [field.defaultValue, field.dataset.inFeet ?? ""];
    if (usual.includes(field.value)) {
      field.value = usual[Number(unitsOf(form).L === "ft")] ?? "";
    }
  }
}

function addLoad(): Element | null {
  loads.append(byId("load-row", HTMLTemplateElement).content.cloneNode(true));
  const row = loads.lastElementChild;
  row?.querySelector("button")?.addEventListener("click", () => {
    row.remove();
    byId("add-load", HTMLButtonElement).focus();
    showForm();
  });
  return row;
}

export function setUpForm(write: (text: string) => void): void {
  addLoad();
  onClick("add-load", () => {
    const row = addLoad();
    showForm();
    row?.querySelector("select")?.focus();
  });
  control(form, "units").addEventListener("input", convertUsualValues);
  form.addEventListener("input", showForm);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    write(text());
  });
}
