// A class's homework: from a roster to a zip of sheets, and from their answers to a gradebook.

import { button, byId, download, element, onClick, onDrop, readFile, showReport } from "../dom";
import { attempt } from "../messages";
import { type Fields, type NamedFile, type Progress, Refusal } from "../protocol";
import { Solver, Stopped } from "../solver";
import type { Workspace } from "../workspace";

const largestTable = 16 << 20;
const largestSet = 1 << 30;

function valueOf(id: string): string {
  return byId(id, HTMLInputElement).value.trim();
}

async function chosenIn(id: string, limit: number): Promise<NamedFile | undefined> {
  const file = byId(id, HTMLInputElement).files?.[0];
  return file && readFile(file, limit);
}

function warningsBox(warnings: string): HTMLElement[] {
  return warnings === "" ? [] : [element("pre", { className: "warnings" }, warnings.trimEnd())];
}

function downloadButton(label: string, file: NamedFile): HTMLButtonElement {
  return button(label, () => {
    download(file);
  });
}

/** Runs the work of the form `name`, with its progress, its Stop button and its outcome. */
function setUpJob(
  name: string,
  work: (solver: Solver, progress: Progress) => Promise<Node[]>,
): void {
  const solver = new Solver();
  const bar = byId(`${name}-progress`, HTMLProgressElement);
  const outcome = byId(`${name}-outcome`, HTMLElement);
  const busy = byId(`${name}-busy`, HTMLElement);
  const run = async (): Promise<void> => {
    busy.hidden = false;
    bar.removeAttribute("value");
    outcome.replaceChildren();
    try {
      outcome.append(...(await work(solver, (done, total) => (bar.value = done / total))));
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Stopped)) {
        throw error;
      }
      outcome.append(element("pre", { className: "refusal" }, error.message || "Stopped."));
    } finally {
      busy.hidden = true;
      solver.stop(); // A large class leaves the core holding much memory.
    }
  };
  byId(`${name}-form`, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    if (busy.hidden) {
      attempt(run);
    }
  });
  onClick(`${name}-stop`, () => {
    solver.stop();
  });
}

async function makeSet(workspace: Workspace, solver: Solver, progress: Progress): Promise<Node[]> {
  const files = workspace.files;
  const fields: Fields<"makeSet"> = {
    seed: valueOf("set-seed"),
    count: valueOf("set-count"),
    tolerance: valueOf("set-tolerance"),
    partSize: valueOf("set-part-size"),
    format: byId("set-format", HTMLSelectElement).value,
  };
  for (const [field, limit] of [
    ["roster", largestTable],
    ["earlier", largestSet],
  ] as const) {
    const file = await chosenIn(`set-${field}`, limit);
    fields[field] = file && files.push(file) - 1;
  }
  const reply = await solver.ask("makeSet", fields, files, progress);
  reply.files.forEach(download);
  return [
    element(
      "p",
      {},
      `Made the homework of ${reply.summary}. Hand out only its sheets, and keep the zip for marking.`,
    ),
    ...warningsBox(reply.warnings),
    element(
      "p",
      { className: "actions" },
      ...reply.files.map((zip) => downloadButton(`Download ${zip.name} again`, zip)),
    ),
  ];
}

async function markSet(solver: Solver, progress: Progress): Promise<Node[]> {
  const chosen = [
    await chosenIn("mark-set", largestSet),
    await chosenIn("mark-answers", largestTable),
  ];
  const fields = { tolerance: valueOf("mark-tolerance"), column: valueOf("mark-column") };
  const reply = await solver.ask(
    "markSet",
    fields,
    chosen.filter((file) => file !== undefined),
    progress,
  );
  const labels = [
    "Download the gradebook",
    "Download each answer's mark",
    "Download all, with feedback pages",
  ];
  const summary = showReport(element("div", { className: "summary" }), reply.summary);
  for (const heading of summary.querySelectorAll("h1, h2")) {
    heading.ariaLevel = heading.tagName === "H1" ? "3" : "4";
  }
  return [
    element(
      "p",
      { className: "actions" },
      ...reply.files.map((file, at) => downloadButton(labels[at] ?? file.name, file)),
    ),
    ...warningsBox(reply.warnings),
    summary,
  ];
}

/** The same seed is what keeps a student's variant, so it comes from the earlier set. */
async function adoptEarlierSeed(): Promise<void> {
  const set = await chosenIn("set-earlier", largestSet);
  if (set !== undefined) {
    const solver = new Solver();
    const { seed } = await solver.ask("describeSet", {}, [set]).finally(() => {
      solver.stop();
    });
    byId("set-seed", HTMLInputElement).value = seed;
  }
}

export function setUpTeaching(workspace: Workspace): void {
  for (const zone of document.querySelectorAll<HTMLElement>(".drop")) {
    const input = zone.querySelector("input");
    onDrop(zone, (files) => {
      if (input !== null) {
        input.files = files;
        input.dispatchEvent(new Event("change", { bubbles: true }));
      }
    });
  }
  byId("set-earlier", HTMLInputElement).addEventListener("change", () => {
    attempt(adoptEarlierSeed);
  });
  byId("set-form", HTMLFormElement).addEventListener("change", () => {
    byId("set-count-field", HTMLElement).hidden = valueOf("set-roster") !== "";
    byId("set-moodle", HTMLElement).hidden =
      byId("set-format", HTMLSelectElement).value !== "moodle";
  });
  setUpJob("set", (solver, progress) => makeSet(workspace, solver, progress));
  setUpJob("mark", markSet);
}
