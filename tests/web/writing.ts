// Write, Start and Keep.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  address,
  arch,
  downloadBy,
  filesUnder,
  inspect,
  journey,
  linkTo,
  native,
  press,
  root,
  shows,
  typeAtEnd,
  unzipped,
} from "./browser";

journey("Write: the switch sets the detail, whatever the text says", async (page) => {
  const detail = page.getByLabel("How much the solution explains");
  await page.goto(linkTo(`${arch}detail brief\nfind H\n`));
  await shows(page, ".answers", "133.33");
  assert.equal(await page.getByText("carries no moment").count(), 0);
  await detail.selectOption("full");
  await page.getByText("no lever arm").first().waitFor();
  await detail.selectOption("normal");
  await page.getByText("no lever arm").waitFor({ state: "detached" });
  await page.getByText("carries no moment").first().waitFor();
});

journey("Write: the solution follows the text, and outlasts an error", async (page) => {
  await page.goto(linkTo(`${arch}find H\n`));
  await shows(page, ".answers", "133.33");
  await shows(page, ".is-statement", "span");
  await typeAtEnd(page, "load point 100 kN at 8");
  await shows(page, "#notices", "8 has no unit");
  await shows(page, ".cm-lintRange-error", "8");
  await shows(page, ".answers", "133.33");
  await inspect(page, "write-error");
  await press(page, "Write 8 m");
  await shows(page, ".answers", "266.67"); // PL/4h more.

  await typeAtEnd(page, "\nfind reac");
  await shows(page, ".cm-tooltip-autocomplete", "reactions");
  await page.waitForTimeout(200);
  await page.keyboard.press("Enter");
  await shows(page, ".answers", /200\s*kN/);
  await page.locator(".is-statement", { hasText: "rise" }).hover();
  await shows(page, ".cm-tooltip", "The height of the crown");
  await page.keyboard.press("F1");
  await shows(page, "#message", "All the reactions");
  await page.keyboard.press("Tab");
  await page.locator(".cm-focused").waitFor({ state: "detached" });
});

journey("Write: long work can be stopped, and a limit is a refusal", async (page, folder) => {
  const slow = `${arch}find table every 0.001 m\n${"problem\n".repeat(500)}`;
  await page.goto(linkTo(slow));
  await press(page, "Stop");
  await shows(page, "#state", "Stopped");
  const nested = (depth: number) => `${arch}find ${"(".repeat(depth)}H${")".repeat(depth)}\n`;
  await page.goto(linkTo(nested(5000)));
  writeFileSync(join(folder, "a.arch"), nested(5000));
  const refusal = /error: (.*)/.exec(native(folder, "solve", "a.arch").stderr.toString())?.[1];
  await shows(page, "#notices", refusal?.replaceAll("`", "") ?? "no refusal");
  const chain = Array.from({ length: 240 }, (_, at) => `let a${at + 1} = -a${at}*1`).join("\n");
  await page.goto(linkTo(`let a0 = H\n${chain}\n${nested(195)}find a240\n`));
  await shows(page, ".answers", "133.33");
  writeFileSync(join(folder, "large.arch"), "#\n".repeat(5 << 20));
  await page.setInputFiles("#chooser", join(folder, "large.arch"));
  await shows(
    page,
    "#message",
    native(folder, "solve", "large.arch").stderr.toString().split("\n")[0],
  );
});

journey("Start: a solved problem, the gallery and the form", async (page) => {
  await page.goto(address);
  await shows(page, ".answers", "133.33");
  await inspect(page, "write");
  await page.getByRole("link", { name: "Examples" }).click();
  await inspect(page, "examples");
  const examples = [...filesUnder(join(root, "examples")).keys()].filter((path) =>
    path.endsWith(".arch"),
  );
  assert.equal(await page.locator("#gallery button svg").count(), examples.length);
  const card = page.locator("#gallery button").nth(20);
  const title = await card.evaluate((button) => button.lastChild?.textContent ?? "");
  await card.press("Enter");
  await shows(page, "#solution h1", title);

  await page.getByRole("link", { name: "New" }).click();
  await press(page, "Add a load");
  await page.keyboard.press("ArrowDown");
  await page.locator("#loads").getByLabel("Size").last().fill("8");
  await inspect(page, "new");
  await press(page, "Solve it");
  await shows(page, ".answers", "131.25"); // Pa/2h + wL²/8h.
  for (const [label, choice, sign] of [
    ["Shape", "Portal frame", "frame"],
    ["Shape", "Semicircle", "semicircular"],
    ["Kind", "Cable", "cable"],
  ]) {
    await page.getByRole("link", { name: "New" }).click();
    await page.getByRole("combobox", { name: label }).selectOption(choice);
    await press(page, "Solve it");
    await shows(page, "#solution:not(.stale)", sign);
  }
  await page.getByRole("link", { name: "Help" }).click();
  await inspect(page, "help");
});

journey("Keep: files with their imports, a reload, links and downloads", async (page, folder) => {
  const at = (name: string) => join(folder, name);
  writeFileSync(at("course.arch"), `\uFEFF${arch.replaceAll("\n", "\r\n")}`, "utf16le");
  writeFileSync(at("week.arch"), 'use "course.arch"\nfind H + 1 kN\n');
  await page.goto(address);
  await page.setInputFiles("#chooser", [at("course.arch"), at("week.arch")]);
  await shows(page, ".answers", "134.33");
  await typeAtEnd(page, "find V_B # 50% & more");
  await page.reload();
  await shows(page, ".answers", /50\s*kN/);
  await downloadBy(page, "Save", at("saved.zip"));
  const saved = unzipped(at("saved.zip"));
  assert.equal(readFileSync(join(saved, "course.arch"), "utf8"), arch);

  await page.getByText("Download", { exact: true }).click();
  await inspect(page, "download");
  for (const [label, format] of [
    ["Word", "docx"],
    ["Web page", "html"],
    ["LaTeX", "latex"],
    ["Plain text", "text"],
    ["JSON", "json"],
  ]) {
    const expected = native(saved, "solve", "week.arch", "--format", format).stdout;
    assert.ok((await downloadBy(page, label, at("got"))).equals(expected), format);
  }
  await downloadBy(page, "Markdown", at("md.zip"));
  assert.match([...filesUnder(unzipped(at("md.zip"))).keys()].join(), /week-1\.svg.*week\.md/);

  await page.getByText("Share", { exact: true }).click();
  await press(page, "Copy a link to this problem");
  await shows(page, "#message", "link");
  const link = await page.inputValue("#link");
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(
    [await page.isVisible("#editor"), await page.isVisible(".answers")],
    [false, true],
  );
  await page.emulateMedia({ media: "screen" });

  await page.goto(linkTo(`${arch}find R_A\n`));
  await shows(page, ".answers", "200.69");
  await page.selectOption("#files", "week.arch");
  await shows(page, ".answers", "134.33");
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await shows(page, ".answers", "134.33");
  await shows(page, "#editor", "50% & more");
  await page.goto(`${address}#source=%E0%A4`);
  await shows(page, "#message", "damaged");
});

journey("A link in one tab does not undo the work in another", async (page) => {
  await page.goto(linkTo(arch));
  await shows(page, ".answers", "133.33");
  const other = await page.context().newPage();
  await other.goto(address);
  await typeAtEnd(other, "find R_A");
  await shows(other, ".answers", "200.69");
  await page.goto(linkTo(`${arch}find H + 1 kN\n`));
  await shows(page, ".answers", "134.33");
  await other.close();
  assert.match(await page.evaluate(() => Object.values(localStorage).join()), /find R_A/);
});

journey("Text from a link stays text", async (page) => {
  const markup = "<img src=x onerror=document.title=1></script>";
  await page.goto(linkTo(`problem "${markup}"\ntext "${markup}"\n${arch}`));
  await shows(page, "#solution h1", markup);
  await page.goto(linkTo(`${arch}use "${markup}"\n`));
  await shows(page, "#notices", markup);
  assert.equal(await page.locator("main img[src=x]").count(), 0);
});
