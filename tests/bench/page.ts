// How soon the page shows its first solution, and the solution to an edit of it.

import { address, arch, launch, linkTo, type Page } from "../web/browser";

const rounds = 7;
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

/** Runs in the page: notes each key, and the frame in which a new solution has been laid out. */
function watch() {
  const times = { key: 0, shown: [] as number[] };
  Object.assign(window, { times });
  addEventListener("keydown", (event) => (times.key = event.timeStamp), true);
  new MutationObserver((changes) => {
    const solution = document.getElementById("solution");
    if (solution?.hasChildNodes() && changes.some(({ target }) => solution.contains(target))) {
      requestAnimationFrame(() =>
        setTimeout(() => times.shown.push(performance.now() - times.key)),
      );
    }
  }).observe(document, { childList: true, characterData: true, subtree: true });
}

async function shown(page: Page) {
  const time = await page.waitForFunction("times.shown[0]", null, { polling: 100 });
  return time.jsonValue() as Promise<number>;
}

const openings: number[] = [];
const links: number[] = [];
const edits: number[] = [];
for (let round = 0; round < rounds; round++) {
  const browser = await launch();
  // The page forbids evaluating text, which is how it is asked for its times.
  const page = await browser.newPage({ bypassCSP: true });
  await page.addInitScript(watch);
  await page.waitForTimeout(1000); // The browser's own start is no part of it.
  await page.goto(address);
  openings.push(await shown(page));
  await page.waitForTimeout(1000);
  await page.locator(".cm-line", { hasText: "rise" }).click();
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) {
    await page.keyboard.press(key);
  }
  for (const digit of "45678") {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(300);
    await page.evaluate("times.shown.length = 0");
    await page.keyboard.press(digit);
    await page.waitForTimeout(200);
    edits.push(await shown(page));
  }
  await browser.close();

  const other = await launch();
  const linked = await other.newPage({ bypassCSP: true });
  await linked.addInitScript(watch);
  await linked.waitForTimeout(1000);
  await linked.goto(linkTo(arch));
  links.push(await shown(linked));
  await other.close();
}
for (const [target, limit, times] of [
  ["The first solution within 1 s of opening", 1000, openings],
  ["A linked problem within 1 s of opening", 1000, links],
  ["An edit shown within 50 ms", 50, edits],
] as const) {
  const verdict = median(times) <= limit ? "met" : "MISSED";
  console.log(
    `| ${target} | ${median(times).toFixed(0)} ms; the slowest ${Math.max(...times).toFixed(0)} ms | ${verdict} |`,
  );
}
