// Printing is a download that stays in the page: the same document, and the same refusals.

import { byId, onClick } from "../dom";
import { attempt } from "../messages";
import { decoded, type NamedFile } from "../protocol";

const sheet = byId("printed", HTMLElement);
const pageTitle = document.title;

async function print(download: () => Promise<NamedFile[]>): Promise<void> {
  const [file] = (await download()).map(decoded);
  const report = new DOMParser().parseFromString(file?.text ?? "", "text/html");
  sheet.replaceChildren(...report.body.childNodes);
  // A browser names a PDF by the title.
  document.title = report.title;
  window.print();
}

/** `download` gives the web page of what is to be printed. */
export function setUpPrinting(download: () => Promise<NamedFile[]>): void {
  const isWriting = (): boolean => document.body.dataset.view === "write";
  onClick("print", () => {
    attempt(() => print(download));
  });
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "p" && isWriting()) {
      event.preventDefault();
      attempt(() => print(download));
    }
  });
  // The browser's own menu cannot wait for the core, and prints the solution that is on show.
  addEventListener("beforeprint", () => {
    if (!sheet.hasChildNodes() && isWriting()) {
      document.title = document.querySelector("#solution:not(.stale) h1")?.textContent ?? pageTitle;
    }
  });
  addEventListener("afterprint", () => {
    sheet.replaceChildren();
    document.title = pageTitle;
  });
}
