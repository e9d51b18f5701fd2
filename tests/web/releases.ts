// What the page of an earlier release wrote, in tests/release/COMMIT/page, still opens.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { address, downloadBy, journey, press, root, shows, unzipped } from "./browser";

function variantsIn(folder: string) {
  const record: { students: { id: string; problems: unknown }[] } = JSON.parse(
    readFileSync(join(folder, "homework.json"), "utf8"),
  );
  return new Map(record.students.map(({ id, problems }) => [id, problems]));
}

// The links, the storage and saved.zip hold week.arch, which uses course.arch for its arch.
// There H = wL²/16h = 25 × 16² / (16 × 3) kN.
for (const release of ["b856acf"]) {
  const stored = (path: string) => join(root, "tests/release", release, path);
  const text = (path: string) => readFileSync(stored(path), "utf8");
  const links: { source: string; practise: string } = JSON.parse(text("page/links.json"));
  const storage: Record<string, string> = JSON.parse(text("page/storage.json"));
  const comment = "# 50% & (more), it's α";

  journey(`${release}: a link opens its problem`, async (page) => {
    await page.goto(address + links.source);
    await shows(page, "#editor", comment);
    await shows(page, "#solution h1", "Week 1");
    await shows(page, ".answers", "133.33");
  });

  journey(`${release}: a link for practice marks an answer`, async (page) => {
    await page.goto(address + links.practise);
    await shows(page, "#practice article", "Week 1");
    await page.locator("#practice").getByRole("textbox").fill("133.3 kN");
    await page.keyboard.press("Enter");
    await shows(page, ".feedback", /^Correct/);
  });

  journey(`${release}: files kept in the browser are still there`, async (page) => {
    await page.goto(address);
    await page.evaluate((items) => {
      localStorage.clear();
      Object.entries(items).forEach(([key, value]) => localStorage.setItem(key, value));
    }, storage);
    await page.reload();
    await shows(page, "#editor", comment);
    await shows(page, "#solution h1", "Week 1");
    await shows(page, ".answers", "133.33");
    const names = () => page.locator("#files option").allTextContents();
    assert.deepEqual(await names(), ["course.arch", "from-link.arch", "week.arch"]);

    // The linked problem was never edited, so it alone makes way for another file.
    await page.setInputFiles("#chooser", {
      name: "new.arch",
      mimeType: "text/plain",
      buffer: Buffer.from('use "course.arch"\nfind R_A\n'),
    });
    await shows(page, ".answers", "200.69");
    assert.deepEqual(await names(), ["course.arch", "new.arch", "week.arch"]);
  });

  journey(`${release}: a saved zip opens`, async (page) => {
    await page.goto(address);
    await page.setInputFiles("#chooser", stored("page/saved.zip"));
    await shows(page, "#editor", comment);
    await shows(page, "#solution h1", "Week 1");
    await shows(page, ".answers", "133.33");
  });

  journey(`${release}: a class's zip gives the same gradebook`, async (page, folder) => {
    await page.goto(`${address}#teach`);
    await page.setInputFiles("#mark-set", stored("page/class.zip"));
    await page.setInputFiles("#mark-answers", stored("homework/responses.csv"));
    await page.getByLabel("title in the gradebook").fill("Homework 1");
    await press(page, "Mark the class");
    await shows(page, ".summary", "The sign is flipped");
    const gradebook = await downloadBy(page, "Download the gradebook", join(folder, "upload.csv"));
    assert.equal(gradebook.toString(), text("homework/gradebook.csv"));
  });

  journey(`${release}: a class's zip keeps its variants for a new roster`, async (page, folder) => {
    const record: { seed: number; sources: { name: string; text: string }[] } = JSON.parse(
      text("homework/homework.json"),
    );
    record.sources.forEach((source) => writeFileSync(join(folder, source.name), source.text));
    const [heading, points, ...students] = text("homework/roster.csv").trimEnd().split("\n");
    const newcomer = "Student Late,599,9099,login99,Section A,,";
    const roster = [heading, points, newcomer, ...students.reverse()].join("\n");
    writeFileSync(join(folder, "late.csv"), roster);

    await page.goto(address);
    await page.setInputFiles(
      "#chooser",
      record.sources.map(({ name }) => join(folder, name)),
    );
    await shows(page, "#solution", "Problem 2");
    await page.getByRole("link", { name: "Teach" }).click();
    await page.setInputFiles("#set-roster", join(folder, "late.csv"));
    await page.setInputFiles("#set-earlier", stored("page/class.zip"));
    await page.waitForFunction(
      (seed) => document.querySelector<HTMLInputElement>("#set-seed")?.value === seed,
      String(record.seed),
    );
    await downloadBy(page, "Make the class's set", join(folder, "late.zip"));
    await shows(page, "#set-outcome", "3 as before, 1 new");
    const now = variantsIn(unzipped(join(folder, "late.zip")));
    assert.ok(now.delete("9099"));
    assert.deepEqual(now, variantsIn(stored("homework")));
  });
}
