// Practise and Teach.

import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  address,
  assertSameFiles,
  downloadBy,
  inspect,
  journey,
  linkTo,
  native,
  nativeSucceeds,
  press,
  root,
  shows,
  unzipped,
} from "./browser";

journey("Practise: fresh numbers, a named slip, and one step at a time", async (page) => {
  const problem = `let w = random 10 kN/m to 9000 kN/m step 1 kN/m
text "A three-hinged parabolic arch of span 16 m and rise 4 m carries {w} on its left half."
arch three-hinged parabolic\nspan 16 m\nrise 4 m\nload uniform w on left half
find V_A, H, M(4 m)\nexpect H = w * 4 m # a secret\n`;
  await page.goto(linkTo(problem));
  await page.getByText("Share", { exact: true }).click();
  await press(page, "Copy a link for practice");
  await shows(page, "#message", "link");
  const link = await page.inputValue("#link");
  assert.doesNotMatch(link, /expect|secret/);
  await page.goto("about:blank");
  await page.goto(link);
  const load = async () =>
    Number(/carries\s*(\d+)/.exec((await page.textContent("#practice article")) ?? "")?.[1]);
  const w = await load();
  assert.equal(await page.locator("section:visible, nav:visible").count(), 0);

  // V_A = 3wL/8, H = wL²/16h, and the beam's moment at L/4 is wL²/16.
  await page.getByRole("textbox").first().focus();
  for (const answer of [`${6 * w} kN upward`, `-${4 * w}`, `${16 * w}`]) {
    await page.keyboard.type(answer);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await shows(page, "#practice [role=status]", "1 out of 3");
  const [right, sign, thrust] = await page.locator(".feedback").allTextContents();
  assert.match(
    `${right}|${sign}|${thrust}`,
    /^Correct.*\|The sign is flipped.*\|The thrust term is left out/,
  );
  await press(page, "Show the first step");
  await shows(page, "#practice section", "Vertical reactions");
  assert.equal(await page.locator("#practice section").count(), 1);
  await page.evaluate(() => scrollTo(0, 250));
  await inspect(page, "practise");
  while (await page.getByRole("button", { name: "Show the next step" }).isVisible()) {
    await press(page, "Show the next step");
  }
  await press(page, "Show the answers");
  await shows(page, "#practice .answers", String(4 * w));

  const seen = new Set([w]);
  for (let tries = 0; tries < 3; tries++) {
    await press(page, "Try again with new numbers");
    seen.add(await load());
  }
  assert.ok(seen.size > 1);
});

journey(
  "Teach: from a Canvas export to a gradebook, with a late enrolment",
  async (page, folder) => {
    const at = (name: string) => join(folder, name);
    cpSync(join(root, "examples/homework"), folder, { recursive: true });
    const markup = "<img src=x onerror=document.title=1>";
    writeFileSync(
      at("canvas-late.csv"),
      readFileSync(at("canvas-late.csv"), "utf8").replace("GivenA", markup),
    );
    const make = [
      "homework",
      "arches.arch",
      "--seed",
      "2026",
      "--out",
      "set",
      "--force",
      "--roster",
    ];
    // The record has the day on which it was made.
    const noon = new Date("2026-10-01T12:00:00");
    process.env.SOURCE_DATE_EPOCH = String(Date.parse("2026-10-01T12:00:00Z") / 1000);
    await page.clock.setFixedTime(noon);
    await page.goto(address);
    await page.setInputFiles("#chooser", at("arches.arch"));
    await shows(page, "#solution", "Problem 5");
    await page.getByRole("link", { name: "Teach" }).click();

    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const dropped = new DataTransfer();
        dropped.items.add(new File([text], "canvas.csv"));
        return dropped;
      },
      readFileSync(at("canvas.csv"), "utf8"),
    );
    await page.locator(".drop").first().dispatchEvent("drop", { dataTransfer });
    await page.getByLabel("Seed").fill("2026");
    await downloadBy(page, "Make the class's set", at("first.zip"));
    await shows(page, "#set-outcome", "test student");
    nativeSucceeds(folder, ...make, "canvas.csv");
    assertSameFiles(unzipped(at("first.zip")), at("set"));

    await page.getByLabel("Seed").fill("5");
    await page.setInputFiles("#set-roster", at("canvas-late.csv"));
    await page.setInputFiles("#set-earlier", at("first.zip"));
    await page.waitForFunction(
      () => document.querySelector<HTMLInputElement>("#set-seed")?.value === "2026",
    );
    await page.getByLabel("Format").selectOption("Word");
    await downloadBy(page, "Make the class's set", at("second.zip"));
    await shows(page, "#set-outcome", "3 as before, 1 new");
    nativeSucceeds(folder, ...make, "canvas-late.csv", "--format", "docx");
    assertSameFiles(unzipped(at("second.zip")), at("set"));
    await inspect(page, "teach");

    // The first key, with one sign flipped: the newcomer hands in nothing.
    const key = readFileSync(at("first.zip-files/answers.csv"), "utf8");
    writeFileSync(at("typed.csv"), key.replace(",H,", ",H,-"));
    await page.setInputFiles("#mark-set", at("second.zip"));
    await page.setInputFiles("#mark-answers", at("typed.csv"));
    await page.getByLabel("title in the gradebook").fill("Homework 1");
    await press(page, "Mark the class");
    await shows(page, ".summary", "The sign is flipped");
    await shows(page, ".summary", markup);
    const gradebook = await downloadBy(page, "Download the gradebook", at("upload.csv"));
    assert.deepEqual(gradebook.toString().match(/[\d.]+$/gm), ["10", "0", "9.5", "10", "10"]);
    await downloadBy(page, "Download all, with feedback pages", at("marks.zip"));
    const marks = native(
      folder,
      "mark",
      "set",
      "typed.csv",
      "--gradebook",
      "marks/gradebook.csv",
      "--column",
      "Homework 1",
    );
    writeFileSync(at("marks/marks.csv"), marks.stdout);
    assertSameFiles(unzipped(at("marks.zip")), at("marks"));
    await page
      .locator("#mark-outcome")
      .evaluate((outcome) => outcome.scrollIntoView({ block: "center" }));
    await inspect(page, "marks");
  },
);

journey("Teach: a large class shows progress and can be stopped", async (page) => {
  await page.goto(linkTo(readFileSync(join(root, "tests/homework/data/class/one.arch"), "utf8")));
  await page.getByRole("link", { name: "Teach" }).click();
  await page.getByLabel("Students, if").fill("10000");
  await press(page, "Make the class's set");
  await page.locator("#set-progress[value]").waitFor();
  await page.locator("#set-stop").click();
  await shows(page, "#set-outcome", "Stopped");
  await page.getByLabel("Students, if").fill("10001");
  await press(page, "Make the class's set");
  await shows(page, "#set-outcome", "from 1 to 10000 students");
});
