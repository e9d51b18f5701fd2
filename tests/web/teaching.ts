// Teach.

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
