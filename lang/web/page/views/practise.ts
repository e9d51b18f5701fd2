// A problem without its solution: the student answers, is marked, and opens the steps one by one.

import { button, byId, element, onClick, showReport } from "../dom";
import { attempt } from "../messages";
import { type NamedFile, type Question, Refusal } from "../protocol";
import { Solver } from "../solver";

const solver = new Solver();
let files: NamedFile[] = [];

/** One problem of the file, with one student's numbers. */
interface Attempted {
  seed: string;
  problem: number;
}

interface AnswerRow {
  question: Question;
  input: HTMLInputElement;
  feedback: HTMLElement;
  row: HTMLElement;
}

function answerRow(question: Question, id: string): AnswerRow {
  const input = element("input", { id, type: "text", autocomplete: "off", spellcheck: false });
  input.autocapitalize = "off";
  input.setAttribute("aria-describedby", `${id}-unit ${id}-feedback`);
  const label = showReport(
    element("label", { htmlFor: id }),
    `${question.symbol} <small>${question.noun}</small>`,
  );
  input.ariaLabel = `${question.label} ${label.querySelector("small")?.textContent ?? ""}`;
  const unit = element(
    "span",
    { id: `${id}-unit` },
    question.isFormula ? "a formula" : question.unit,
  );
  const feedback = element("p", { id: `${id}-feedback`, className: "feedback" });
  input.addEventListener("input", () => {
    feedback.replaceChildren();
  });
  return {
    question,
    input,
    feedback,
    row: element("div", { className: "answer" }, label, input, unit, feedback),
  };
}

async function check(attempted: Attempted, rows: AnswerRow[], total: HTMLElement): Promise<void> {
  const given = rows.filter(({ input }) => input.value.trim() !== "");
  const answers = given.map(({ question: { query, unit }, input }) => ({
    query,
    unit,
    value: input.value,
  }));
  const { marks } = await solver.ask("check", { ...attempted, answers }, files);
  given.forEach(({ feedback }, at) => {
    const { score = 0, feedback: words = "" } = marks[at] ?? {};
    feedback.textContent = words;
    feedback.className = `feedback ${score === 1 ? "right" : score > 0 ? "partly" : "wrong"}`;
  });
  const sum = marks.reduce((before, { score }) => before + score, 0);
  total.textContent =
    given.length > 0 ? `${String(sum)} out of ${String(rows.length)}.` : "Type an answer first.";
}

function answerForm(attempted: Attempted, questions: Question[]): HTMLElement {
  const rows = questions.map((each, at) =>
    answerRow(each, `answer-${String(attempted.problem)}-${String(at)}`),
  );
  const total = element("span", { role: "status" });
  const submit = element("button", { className: "primary" }, "Check my answers");
  const form = element(
    "form",
    {},
    element("h2", {}, "Your answers"),
    ...rows.map(({ row }) => row),
  );
  form.append(element("p", { className: "actions" }, submit, total));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(() => check(attempted, rows, total));
  });
  return form;
}

function stepper(attempted: Attempted): HTMLElement {
  const shown = element("div");
  let waiting: Promise<HTMLElement[]> | undefined;
  const fetchSteps = async (): Promise<HTMLElement[]> => {
    const { html } = await solver.ask("steps", attempted, files);
    return [...showReport(element("div"), html).querySelectorAll("section")];
  };
  const next = button("Show the first step", () => {
    attempt(async () => {
      const steps = await (waiting ??= fetchSteps()).catch((error: unknown) => {
        waiting = undefined;
        throw error;
      });
      const step = steps.shift();
      if (step !== undefined) {
        const heading = element(
          "h2",
          { tabIndex: -1 },
          ...(step.firstElementChild?.childNodes ?? []),
        );
        step.firstElementChild?.replaceWith(heading);
        shown.append(step);
        window.dispatchEvent(new Event("resize"));
        heading.focus();
      }
      next.textContent = steps.length > 1 ? "Show the next step" : "Show the answers";
      next.hidden = steps.length === 0;
    });
  });
  return element("div", {}, shown, element("p", { className: "actions" }, next));
}

async function drawProblems(): Promise<void> {
  const holder = byId("practice", HTMLElement);
  const seed = String(crypto.getRandomValues(new Uint32Array(1))[0]);
  holder.replaceChildren();
  try {
    const { problems, random } = await solver.ask("practise", { seed }, files);
    const sheets = problems.map(({ html, questions }, problem) => {
      const sheet = showReport(element("div", { className: "sheet" }), html);
      const form = questions.length > 0 ? [answerForm({ seed, problem }, questions)] : [];
      sheet.append(...form, stepper({ seed, problem }));
      return sheet;
    });
    holder.replaceChildren(...sheets);
    byId("new-numbers", HTMLButtonElement).hidden = !random;
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    const reason = element("pre", { className: "refusal" }, error.message);
    holder.replaceChildren(element("h1", {}, "This problem has an error"), reason);
  }
}

export function practise(problemFiles: NamedFile[]): void {
  files = problemFiles;
  attempt(drawProblems);
}

onClick("new-numbers", () => {
  window.scrollTo(0, 0);
  attempt(drawProblems);
});
