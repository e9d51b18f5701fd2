// How soon the page shows its first solution, the solution to an edit of it, and a drag.

import { address, arch, centreOf, launch, linkTo, type Page } from "../web/browser";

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

/** Runs in the page: from each move of the pointer, until the stage is laid out with its outcome. */
function watchDrag() {
  const drag = { moved: 0, shown: [] as number[] };
  Object.assign(window, { drag });
  addEventListener("pointermove", () => (drag.moved = performance.now()), true);
  const stage = document.querySelector(".stage-outcome") as Element;
  new MutationObserver(() => {
    stage.getBoundingClientRect();
    drag.shown.push(performance.now() - drag.moved);
  }).observe(stage, { childList: true, characterData: true, subtree: true });
}

/** The end of the load is drawn across the right half of the span, a step at a time. */
async function drag(page: Page) {
  await page.evaluate(watchDrag);
  const { x, y } = await centreOf(page.getByRole("slider", { name: "The end of the load" }));
  await page.mouse.move(x, y);
  await page.waitForTimeout(300);
  await page.mouse.down();
  for (let step = 1; step <= 15; step++) {
    await page.mouse.move(x + 8.6 * step, y);
    await page.waitForTimeout(100);
  }
  await page.mouse.up();
  return page.evaluate<number[]>("drag.shown");
}

async function shown(page: Page) {
  const time = await page.waitForFunction("times.shown[0]", null, { polling: 100 });
  return time.jsonValue() as Promise<number>;
}

const openings: number[] = [];
const links: number[] = [];
const edits: number[] = [];
const drags: number[] = [];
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
  await page.waitForTimeout(300);
  drags.push(...(await drag(page)));
  await browser.close();

  const other = await launch();
  const linked = await other.newPage({ bypassCSP: true });
  await linked.addInitScript(watch);
  await linked.waitForTimeout(1000);
  await linked.goto(linkTo(arch));
  links.push(await shown(linked));
  await other.close();
}
for (const [work, times] of [
  ["The page: the first solution, from opening", openings],
  ["The page: a linked problem, from opening", links],
  ["The page: an edit shown", edits],
  ["The page: a drag redrawn", drags],
] as const) {
  const [usual, slowest] = [median(times), Math.max(...times)].map((time) => time.toFixed(0));
  console.log(`| ${work} | ${usual} ms; the slowest ${slowest} ms |`);
}
