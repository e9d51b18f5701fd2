// The manual, which the build makes from docs/. Its address is `#about/PAGE/SECTION`.

import { button, byId, element, reachScrollersSoon } from "../dom";
import { attempt } from "../messages";
import type { TextFile } from "../protocol";
import { scoreOf, wordsOf } from "../search";
import { storedData } from "../stored";

export interface ManualSection {
  id: string;
  title: string;
  /** With its heading. An example that can be opened has its text as `data-example`. */
  html: string;
  text: string;
}

export interface ManualPage {
  name: string;
  /** The first has the page's title. */
  sections: ManualSection[];
}

const search = byId("manual-search", HTMLInputElement);
let pages: Promise<ManualPage[]> | undefined;

function linkTo(
  { name }: ManualPage,
  section: ManualSection | undefined,
  deep: boolean,
): HTMLElement {
  return element(
    "a",
    { href: `#about/${name}${deep ? `/${section?.id ?? ""}` : ""}` },
    section?.title ?? "",
  );
}

/** The first line of a section that holds the most of the words. */
function extractOf({ text }: ManualSection, words: string[]): string {
  const longest = 170;
  const count = (line: string): number => words.filter((word) => scoreOf([word], line) > 0).length;
  const line = text
    .split("\n")
    .slice(1)
    .reduce((best, each) => (count(each) > count(best) ? each : best), "");
  const start = Math.max(0, line.toLowerCase().indexOf(words[0] ?? "") - longest / 2);
  return `${start > 0 ? "…" : ""}${line.slice(start, start + longest)}${line.length > start + longest ? "…" : ""}`;
}

function showFindings(manual: ManualPage[]): void {
  const mostFound = 12;
  const words = wordsOf(search.value);
  const found = manual
    .flatMap((page) =>
      page.sections.map((section) => {
        // A heading says more than many mentions do, and the reference more than the rest.
        const score = Math.sqrt(scoreOf(words, section.text)) * (page.name === "language" ? 2 : 1);
        return { page, section, score: score + 5 * scoreOf(words, section.title) };
      }),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  byId("manual-found", HTMLElement).replaceChildren(
    ...found
      .slice(0, mostFound)
      .map(({ page, section }) =>
        element(
          "li",
          {},
          linkTo(page, section, true),
          element("small", {}, ` ${page.sections[0]?.title ?? ""}`),
          element("p", {}, extractOf(section, words)),
        ),
      ),
  );
  byId("manual-count", HTMLElement).textContent =
    words.length === 0 || found.length > 0 ? "" : "Nothing in the manual has all those words.";
}

async function load(): Promise<ManualPage[]> {
  const manual = await storedData<ManualPage[]>("manual-data");
  byId("manual-contents", HTMLElement).append(
    ...manual.map((page) => linkTo(page, page.sections[0], false)),
  );
  showFindings(manual);
  return manual;
}

search.addEventListener("input", () => {
  attempt(async () => {
    showFindings(await (pages ??= load()));
  });
});

/** Shows the page that the address names, or else the first help. Returns the section to go to. */
export async function showManual(
  hash: string,
  open: (example: TextFile) => void,
): Promise<Element | null> {
  const [, name, id] = hash.split("/");
  const page = (await (pages ??= load())).find((each) => each.name === name);
  const holder = byId("manual-page", HTMLElement);
  byId("first-help", HTMLElement).hidden = page !== undefined;
  holder.innerHTML = page?.sections.map(({ html }) => html).join("") ?? "";
  for (const code of holder.querySelectorAll<HTMLElement>("[data-example]")) {
    const opener = button("Open in the editor", () => {
      open({ name: "from-manual.arch", text: code.dataset.example ?? "" });
    });
    code.after(element("p", { className: "actions" }, opener));
  }
  for (const link of byId("manual-contents", HTMLElement).querySelectorAll("a")) {
    link.ariaCurrent = link.hash === (page ? `#about/${page.name}` : "#about") ? "page" : null;
  }
  reachScrollersSoon();
  return page
    ? (document.getElementById(`manual-${id ?? ""}`) ?? (search.value === "" ? null : holder))
    : null;
}
