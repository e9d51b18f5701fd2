// The manual, the gallery and the form.

import assert from "node:assert/strict";
import { address, inspect, journey, press, shows, source } from "./browser";

journey("The manual is searched, its links hold, and its examples open", async (page) => {
  await page.goto(`${address}#about`);
  for (const word of ["level", "temperature", "E", "tension", "use", "expect"]) {
    await page.getByLabel("Search the manual").fill(word);
    await shows(page, "#manual-found p", new RegExp(`\\b${word}`, "i"));
  }
  await page.getByLabel("Search the manual").fill("unknown data");
  await inspect(page, "manual-search");
  await page.locator("#manual-found a").first().click();
  await page.waitForURL(/#about\/language\/unknown-data/);
  await inspect(page, "manual");
  await page.locator("#manual-unknown-data ~ .actions button").first().click();
  await shows(page, "#solution .answers", /3\.6\s*m/); // h = wL²/8H.

  const [links, places] = [new Set<string>(), new Set<string>()];
  const contents = page.locator('#manual-contents a[href^="#about/"]');
  for (const name of await contents.evaluateAll((all) =>
    all.map((link) => link.getAttribute("href") ?? ""),
  )) {
    await page.goto(address + name);
    await page.locator(`#manual-contents [href="${name}"][aria-current]`).waitFor();
    const ids = await page
      .locator("#manual-page [id]")
      .evaluateAll((all) => all.map(({ id }) => id));
    [name, ...ids.map((id) => id.replace("manual-", `${name}/`))].forEach((place) =>
      places.add(place),
    );
    const hrefs = await page
      .locator("#manual-page a")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href") ?? ""));
    hrefs.forEach((href) => links.add(href));
  }
  assert.ok(links.size > 10);
  assert.deepEqual(
    [...links].filter((link) => !places.has(link)),
    [],
  );
});

journey("The gallery starts simply, is searched, and keeps its place", async (page) => {
  await page.goto(`${address}#examples`);
  const cards = page.locator("#gallery li:visible button");
  await cards.first().click();
  await shows(page, "#solution h1", "one point load");
  assert.match(
    await source(page),
    /^problem .*\narch three-hinged \w+\nspan .*\nrise .*\nload .*\nfind .*\n$/,
  );
  await page.goBack();
  await cards.nth(60).scrollIntoViewIfNeeded();
  const scrolled = await page.evaluate(() => scrollY);
  await cards.nth(60).click();
  await shows(page, "#solution .answers", "=");
  await page.goBack();
  await page.waitForFunction((y) => y > 0 && Math.abs(scrollY - y) < 2, scrolled);
  await page.getByLabel("Search the examples").fill("Cable temperature");
  await shows(page, "#gallery-count", /^[1-3] of/);
  await cards.first().click();
  assert.match(await source(page), /^cable$[^]*^temperature/m);
});

journey("The form draws what it is told, and covers the whole of a course", async (page) => {
  const field = (name: string) => page.locator(`#new-form [name="${name}"]`).first();
  const tick = (name: string) => page.getByRole("checkbox", { name }).first().click();
  const solves = async (answer: RegExp) => {
    await press(page, "Solve it");
    await shows(page, "#solution:not(.stale) .answers", answer);
    await page.getByRole("link", { name: "New" }).click();
  };
  await page.goto(`${address}#new`);
  await field("type").selectOption("uniform");
  await field("size").fill("2");
  await field("span").fill("80");
  await field("rise").fill("16");
  await shows(page, "#new-drawing", "80 m");
  await solves(/H=100\s*kN/); // wL²/8h.
  await field("level").fill("20");
  await shows(page, "#new-fault", "No solution yet");
  await field("level").fill("-9"); // The vertex is then 4/9 of the way from A.
  await solves(/H=79\.012\s*kN/);
  await field("level").fill("");
  await tick("A tie");
  await field("tie-height").fill("6");
  await solves(/T=160\s*kN/);
  await tick("A tie");

  await tick("A change of temperature");
  await field("kind").selectOption("two-hinged");
  await solves(/H=102\.11\s*kN/); // 15EIαT/8h² more.
  await tick("A change of temperature");
  await field("kind").selectOption("three-hinged");
  await tick("A moving load");
  await field("section").fill("20");
  await solves(/=750\s*kN/); // 3PL/32.
  await field("moving").selectOption("train");
  await tick("Random values");
  await field("span-most").fill("90");
  await shows(page, "#new-preview", "let L = random 80 m to 90 m step 1 m");
  await inspect(page, "new-full");
  await solves(/V/);
  await field("kind").selectOption("cable");
  await tick("A change of temperature");
  await field("units").selectOption("kip and ft");
  await solves(/kip/);
});
