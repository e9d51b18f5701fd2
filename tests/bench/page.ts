// How soon the page shows its first solution, and the solution to an edit of it.

import { address, launch } from "../web/browser";

const rounds = 7;
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

/** Runs in the page: notes each key, and the frame in which a new solution has been laid out. */
function watch() {
  const times = { key: 0, shown: [] as number[] };
  Object.assign(window, { times });
  addEventListener("keydown", (event) => (times.key = event.timeStamp), true);
  new MutationObserver((changes) => {
    if (
      changes.some(
        ({ target, addedNodes }) => (target as Element).id === "solution" && addedNodes.length > 0,
      )
    ) {
      requestAnimationFrame(() =>
        setTimeout(() => times.shown.push(performance.now() - times.key)),
      );
    }
  }).observe(document, { childList: true, subtree: true });
}

const openings: number[] = [];
const edits: number[] = [];
for (let round = 0; round < rounds; round++) {
  const browser = await launch();
  // The page forbids evaluating text, which is how it is asked for its times.
const page = await browser.newPage({ bypassCSP: true });
  await page.addInitScript(watch);
  await page.waitForTimeout(1000); // The browser's own start is no part of it.
  await page.goto(address);
  const shown = async (count: number) =>
    (
      await page.waitForFunction(`times.shown[${count}]`, null, { polling: 100 })
    ).jsonValue() as Promise<number>;
  openings.push(await shown(0));
  await page.locator(".cm-line", { hasText: "rise" }).click();
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) {
    await page.keyboard.press(key);
  }
  for (const [count, digit] of [..."45678"].entries()) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(300);
    await page.keyboard.press(digit);
    await page.waitForTimeout(200);
    edits.push(await shown(count + 1));
  }
  await browser.close();
}
for (const [target, limit, times] of [
  ["The first solution within 1 s of opening", 1000, openings],
  ["An edit shown within 50 ms", 50, edits],
] as const) {
  const verdict = median(times) <= limit ? "met" : "MISSED";
  console.log(
    `| ${target} | ${median(times).toFixed(0)} ms; the slowest ${Math.max(...times).toFixed(0)} ms | ${verdict} |`,
  );
}
