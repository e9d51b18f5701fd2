// Practise: the tutor in the page.

import assert from "node:assert/strict";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { address, inspect, journey, linkTo, type Page, pathOf, press, shows } from "./browser";

/** V_B = 2w, H = 4w, y(12 m) = 3 m and M(12 m) = −4w. The beam's moment there is 8w. */
const halfSpan = `let w = random 11 kN/m to 9000 kN/m step 2 kN/m
text "A three-hinged parabolic arch of span 16 m and rise 4 m carries {w} on its left half."
arch three-hinged parabolic\nspan 16 m\nrise 4 m\nload uniform w on left half\n`;

async function loadIn(page: Page, problem = 0) {
  const text = await page.locator(".statement article").nth(problem).textContent();
  return Number(/carries\s*(\d+)/.exec(text ?? "")?.[1]);
}

function box(page: Page, index: number) {
  return page.locator(".answer:not(.walk *) input").nth(index);
}

journey("Practise: a link with no secrets, named slips, and one step at a time", async (page) => {
  await page.goto(linkTo(`${halfSpan}find V_A, H, M(12 m)\nexpect H = w * 4 m # a secret\n`));
  await page.getByText("Share", { exact: true }).click();
  await press(page, "Copy a link for practice");
  await shows(page, "#message", "link");
  const link = await page.inputValue("#link");
  assert.doesNotMatch(link, /expect|secret/);
  await page.goto("about:blank");
  await page.goto(link);
  const w = await loadIn(page);
  assert.equal(await page.locator("section:visible, nav:visible").count(), 0);

  await box(page, 0).focus();
  for (const answer of [`${6 * w} kN upward`, `-${4 * w}`, `${8 * w}`]) {
    await page.keyboard.type(answer);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await shows(page, "#practice [role=status]", "1 out of 3");
  assert.match(
    (await page.locator(".feedback").allTextContents()).join("|"),
    /^Correct\.\|The sign is flipped\D*\|The thrust term is left out\D*$/,
  );
  await press(page, "Show the first step");
  await shows(page, "#practice section", "Vertical reactions");
  assert.equal(await page.locator("#practice section").count(), 1);
  for (const step of ["2.", "3.", "4."]) {
    await press(page, "Show the next step");
    await shows(page, "#practice section h2", step);
  }
  await press(page, "Show the answers");
  await shows(page, "#practice .answers", String(4 * w));
});

journey("Practise: the walk back from a wrong answer, by keyboard", async (page) => {
  await page.goto(linkTo(`${halfSpan}find M(12 m)\n`, "practise"));
  const w = await loadIn(page);
  const reply = async (asked: RegExp, value: number) => {
    await shows(page, ".walk label", asked);
    await page.keyboard.type(String(value));
    await page.keyboard.press("Enter");
  };
  await box(page, 0).fill("12 +");
  await shows(page, ".reading", "Unreadable");
  await box(page, 0).fill(`${7 * w} kN m hogging`); // H was taken as 5w.
  await shows(page, ".reading", new RegExp(`Read as −${7 * w}`));
  await page.keyboard.press("Enter");
  await reply(/vertical reaction at B/, 2 * w);
  await reply(/thrust/, 5 * w);
  await shows(page, ".prompt", "the slip is in working H");
  await press(page, "Show the idea");
  await shows(page, ".hint-given", "carries no moment");
  await press(page, "Show the free body");
  await page.locator(".hint-given svg").waitFor();
  await press(page, "Show the equation");
  await shows(page, ".hint-given", "The equation");
  assert.doesNotMatch((await page.textContent(".boxes")) ?? "", new RegExp(`\\b${4 * w}\\b`));
  await inspect(page, "tutor-walk", () => page.locator(".walk").scrollIntoViewIfNeeded());
  await press(page, "Show the value");
  await shows(page, ".trail", String(4 * w));
  await reply(/height/, 3);
  await shows(page, ".prompt", /Now work M.* again/);
  await box(page, 0).fill(String(-4 * w));
  await page.keyboard.press("Enter");
  await shows(page, ".score", "1 out of 1");
  assert.equal(await page.locator(".walk").count(), 0);
});

journey("Practise: work outlasts a reload, Back and its tab; new numbers", async (page) => {
  const link = linkTo(
    `problem "A"\n${halfSpan}find V_B, H\nproblem "B"\n${halfSpan}find H\n`,
    "practise",
  );
  await page.goto(link);
  const loads = [await loadIn(page, 0), await loadIn(page, 1)];
  await box(page, 0).fill(String(2 * loads[0]));
  await page.keyboard.press("Enter");
  await shows(page, ".score", "1 out of 2");
  await box(page, 2).fill("12.5 kN");
  await shows(page, ".reading", "12.5");
  const isAsLeft = async (tab: Page) => {
    await shows(tab, ".score", "1 out of 2");
    assert.deepEqual([await loadIn(tab, 0), await loadIn(tab, 1)], loads);
    assert.equal(await box(tab, 2).inputValue(), "12.5 kN");
  };
  await page.reload();
  await isAsLeft(page);
  await page.goto(`${address}#about`);
  await page.goBack();
  await isAsLeft(page);

  // Another tab has the same attempt, and the first follows it.
  const other = await page.context().newPage();
  await other.goto(link);
  await isAsLeft(other);
  await other.getByRole("button", { name: "Try again with new numbers" }).first().click();
  await shows(page, ".score", "0 out of 2");
  await other.close();
  assert.notEqual(await loadIn(page, 0), loads[0]);
  assert.equal(await loadIn(page, 1), loads[1]);
  assert.deepEqual(
    [await box(page, 0).inputValue(), await box(page, 2).inputValue()],
    ["", "12.5 kN"],
  );
});

journey("Practise: work outlasts the browser", async (_, folder) => {
  const executablePath = process.env.CHROMIUM ?? pathOf("chromium");
  const loads: number[] = [];
  for (const isFirstVisit of [true, false]) {
    const browser = await chromium.launchPersistentContext(join(folder, "profile"), {
      executablePath,
      args: ["--disable-gpu", "--disable-quic"],
    });
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(90_000);
      await page.goto(linkTo(`${halfSpan}find H\n`, "practise"));
      loads.push(await loadIn(page));
      if (isFirstVisit) {
        await box(page, 0).fill(String(4 * loads[0]));
        await page.keyboard.press("Enter");
      }
      await shows(page, ".score", "1 out of 1");
    } finally {
      await browser.close();
    }
  }
  assert.equal(loads[1], loads[0]);
});

journey(
  "Practise: a diagram is drawn as it is typed, then laid over the true one",
  async (page) => {
    await page.goto(linkTo(`${halfSpan}find diagram(M), thrust-line\n`, "practise"));
    const w = await loadIn(page);
    await shows(page, ".unchecked", "line of thrust");
    const drawn = new Set([await page.innerHTML(".drawn svg")]);
    for (const [at, ordinate] of [0, 4 * w, 0, -3 * w, 0].entries()) {
      await box(page, at).fill(String(ordinate));
      await page.locator(".reading").nth(at).getByText("Read as").waitFor();
      drawn.add(await page.innerHTML(".drawn svg"));
    }
    assert.equal(drawn.size, 6);
    await press(page, "Check my diagram");
    await shows(page, ".score", "0.67 out of 1");
    assert.doesNotMatch((await page.textContent(".drawn")) ?? "", /true diagram/);
    await press(page, "Lay it over the true one");
    await shows(page, ".drawn", "over the true diagram");
    await inspect(page, "tutor-diagram", () => page.locator(".diagram").scrollIntoViewIfNeeded());
  },
);
