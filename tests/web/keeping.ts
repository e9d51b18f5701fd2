// Nothing that was typed is lost or changed: by another tab, another file, a key, a link or paper.

import assert from "node:assert/strict";
import {
  address,
  arch,
  holdsText,
  journey,
  linkTo,
  type Page,
  press,
  shows,
  source,
  typeAtEnd,
} from "./browser";

function open(page: Page, files: Record<string, string>) {
  return page.setInputFiles(
    "#chooser",
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    })),
  );
}

async function otherTab(page: Page, url = address) {
  const other = await page.context().newPage();
  await other.goto(url);
  await shows(other, "#solution .answers", "=");
  return other;
}

async function share(page: Page) {
  await page.getByText("Share", { exact: true }).click();
  await press(page, "Copy a link to this problem");
  await page.locator("#link").waitFor();
  return page.inputValue("#link");
}

const stored = (page: Page) => page.evaluate(() => Object.values(localStorage).join());

journey("Two tabs on one file follow each other", async (page) => {
  await page.goto(address);
  await open(page, { "a.arch": arch });
  await holdsText(page, arch);
  const other = await otherTab(page);
  await typeAtEnd(page, "find R_A\n");
  await shows(other, "#solution .answers", "200.69");
  await typeAtEnd(other, "# seen");
  await holdsText(page, `${arch}find R_A\n# seen`);
  other.once("dialog", (dialog) => dialog.accept("b"));
  await press(other, "Rename");
  await page.waitForFunction(
    () => document.querySelector<HTMLSelectElement>("#files")?.value === "b.arch",
  );
  await page.reload();
  await holdsText(page, `${arch}find R_A\n# seen`);
});

journey("A change that a tab has not heard of is kept beside its own", async (page) => {
  await page.goto(address);
  await open(page, { "a.arch": arch });
  await holdsText(page, arch);
  await typeAtEnd(page, "#");
  await page.waitForTimeout(200);
  await page.evaluate(() => localStorage.setItem("intrados:file:a.arch", "1# theirs"));
  await page.keyboard.type(" mine");
  await shows(page, "#message", "a-2.arch");
  await holdsText(page, `${arch}# mine`);
  await page.selectOption("#files", "a-2.arch");
  await holdsText(page, "# theirs");
});

journey("New problems, and links, in two tabs are all kept", async (page) => {
  await page.goto(`${address}#new`);
  const other = await page.context().newPage();
  await other.goto(`${address}#new`);
  for (const [tab, span] of [
    [page, "21"],
    [other, "22"],
  ] as const) {
    await tab.locator('[name="span"]').fill(span);
    await press(tab, "Solve it");
    await shows(tab, "#editor", `span ${span} m`);
  }
  await page.goto(linkTo(`${arch}# first\n`));
  await shows(page, "#editor", "# first");
  await other.goto(linkTo(`${arch}# second\n`));
  await typeAtEnd(other, "# two");
  await typeAtEnd(page, "# one");
  await holdsText(page, `${arch}# first\n# one`);
  await holdsText(other, `${arch}# second\n# two`);
  for (const kept of ["span 21 m", "span 22 m", "# first\n# one", "# second\n# two"]) {
    assert.ok((await stored(page)).includes(kept), kept);
  }
});

journey("Each file keeps the file that it uses, whatever is opened or renamed", async (page) => {
  const week = 'use "course.arch"\nfind H\n';
  const course = (rise: number) => arch.replace("rise 3", `rise ${rise}`); // H = 400/rise.
  const isAt = async (name: string, thrust: number) => {
    await page.selectOption("#files", name);
    await shows(page, "#solution:not(.stale) .answers", new RegExp(`H=${thrust}\\s*kN`));
  };
  await page.goto(address);
  await open(page, { "week1.arch": week, "course.arch": course(4) });
  await isAt("week1.arch", 100);
  await open(page, { "week2.arch": week, "course.arch": course(2) });
  await isAt("week2.arch", 200);
  await page.goto(`${linkTo(week)}&use=course.arch,${encodeURIComponent(course(5))}`);
  await isAt("from-link.arch", 80);
  await isAt("week1.arch", 100);
  await isAt("week2.arch", 200);
  await page.selectOption("#files", "course.arch");
  page.once("dialog", (dialog) => dialog.accept("term"));
  await press(page, "Rename");
  await page.reload();
  await isAt("week2.arch", 200);
  assert.equal(await source(page), 'use "term.arch"\nfind H\n');
});

journey("Undo outlasts a switch of file, and Enter ends a line that is right", async (page) => {
  await page.goto(address);
  await open(page, { "a.arch": arch, "b.arch": "cable\n" });
  await holdsText(page, arch);
  await typeAtEnd(page, "");
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await page.selectOption("#files", "b.arch");
  await page.selectOption("#files", "a.arch");
  await typeAtEnd(page, "");
  await page.keyboard.press("Control+z");
  await holdsText(page, arch);
  const lines = ["load point 100 kN at C", "load point 100 kN at 6 m from B"];
  for (const line of lines) {
    await typeAtEnd(page, line);
    await page.waitForTimeout(1000);
    await page.keyboard.press("Enter");
  }
  await page.keyboard.type("find max(tens");
  await shows(page, ".cm-tooltip-autocomplete", "tension");
  await page.waitForTimeout(300);
  await page.keyboard.press("Enter");
  await holdsText(page, `${arch}${lines.join("\n")}\nfind max(tension`);
});

journey("A link has the numbers on show, and one that is cut is refused", async (page) => {
  const text = `let w = one of 12 kN/m, 24 kN/m\n${arch.replace("25 kN/m", "w")}find H\n`;
  const thrust = async () =>
    /H=(\d+)/.exec((await page.textContent("#solution .answers")) ?? "")?.[1];
  await page.goto(linkTo(text));
  for (let round = 0; round < 5; round++) {
    const next = (await thrust()) === "64" ? 128 : 64;
    await press(page, "Other numbers");
    await shows(page, "#solution .answers", `H=${next}`);
  }
  const [link, seen] = [await share(page), await thrust()];
  await typeAtEnd(page, "fnid");
  assert.equal(await page.inputValue("#link"), "");
  await press(page, "Copy a link for practice");
  await shows(page, "#message", "does not start a statement");
  await typeAtEnd(page, " H");
  await page.locator("#message.empty").waitFor({ state: "attached" });

  await page.evaluate(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
  await page.goto("about:blank");
  await page.goto(link);
  assert.equal(await thrust(), seen);
  await page.reload();
  assert.equal(await thrust(), seen);
  await page.goto(link.slice(0, link.indexOf("load")));
  await shows(page, "#message", "cut short");
});

journey(
  "Printing is of what is chosen, under its own title, and is refused with an error",
  async (page) => {
    await page.addInitScript(() => {
      window.print = () => void (document.body.dataset.printedAs = document.title);
    });
    const table =
      "arch two-hinged circular\nspan 16 m\nrise 3 m\nload point 123.456 kN at 3 m\nintegrate by simpson 8\n";
    await page.goto(linkTo(`problem "Week 3"\n${table}digits 9\nfind H, table every 4 m\n`));
    await page.setViewportSize({ width: 375, height: 860 });
    const wide = page.locator("#solution .table").last();
    await wide.scrollIntoViewIfNeeded();
    await wide.evaluate((holder) => holder.scrollTo(9999, 0));
    assert.ok(await wide.evaluate((holder) => holder.scrollLeft > 0));
    assert.ok(((await wide.locator("td").first().boundingBox())?.x ?? -1) >= 0);

    const printed = async () => {
      await page.evaluate(() => dispatchEvent(new Event("afterprint")));
      await page.emulateMedia({ media: "screen" });
      await press(page, "Print or PDF");
      await page.locator("#printed article").waitFor({ state: "attached" });
      await page.emulateMedia({ media: "print" });
      return page.innerText("main");
    };
    await page.setViewportSize({ width: 640, height: 860 }); // A4, within its margins.
    assert.match(await printed(), /Answers/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.equal(await page.getAttribute("body", "data-printed-as"), "Week 3");
    await page.locator("#extent").selectOption("problem", { force: true });
    assert.doesNotMatch(await printed(), /Answers/);

    await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    await page.emulateMedia({ media: "screen" });
    await typeAtEnd(page, "E 200");
    await page.keyboard.press("Control+p");
    await shows(page, "#message", "has no unit");
    await shows(page, "#state", "has an error");
    await page.emulateMedia({ media: "print" });
    assert.doesNotMatch(await page.innerText("main"), /Week 3/);
  },
);
