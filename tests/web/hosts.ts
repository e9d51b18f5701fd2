// The main journey in Firefox, and on a course site that forbids workers.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import assert from "node:assert/strict";
import puppeteer from "puppeteer-core";
import {
  address,
  arch,
  launch,
  pagePath,
  pathOf,
  picture,
  press,
  shows,
  typeAtEnd,
} from "./browser";

// Playwright drives only its own build of Firefox; Puppeteer drives Debian's.
test("Firefox: write, mend, drag, undo, point, reload and read the manual", async () => {
  const executablePath = process.env.FIREFOX ?? pathOf("firefox-esr");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    const holds = async (selector: string, wanted: RegExp) => {
      const text = () => page.$$eval(selector, (all) => all.map((each) => each.textContent).join());
      for (let tries = 0; tries < 900 && !wanted.test(await text()); tries++) {
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
      assert.match(await text(), wanted);
    };
    const withControl = async (key: "End" | "z") => {
      await page.keyboard.down("Control");
      await page.keyboard.press(key);
      await page.keyboard.up("Control");
    };
    await page.setViewport({ width: 1280, height: 860 });
    await page.goto(address);
    await holds("#solution .answers", /133\.33/);
    await page.focus(".cm-content");
    await withControl("End");
    await page.keyboard.type("load point 96 kN at 8");
    await holds("#notices:not([inert])", /Write 8 m/);
    await page.click("#notices li > button");
    await holds("#solution .answers", /H=261\.33/); // wL²/16h + Pa/2h.

    const [load, b] = await Promise.all(
      ["The load on line 9", "Support B"].map(async (name) => {
        const box = await (await page.$(`.knob[aria-label="${name}"]`))?.boundingBox();
        return box ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : assert.fail(name);
      }),
    );
    await page.mouse.move(load.x, load.y);
    await page.mouse.down();
    await page.mouse.move(load.x - (b.x - load.x) / 2, load.y, { steps: 4 });
    await holds("#stage .answers", /H=197\.33/);
    await page.screenshot({ path: picture("firefox") });
    await page.mouse.up();
    await holds("#solution .answers", /H=197\.33/);
    await withControl("z");
    await holds("#editor", /96 kN at 8 m/);
    await page.reload();
    await holds("#solution .answers", /H=261\.33/);
    await page.hover('#solution math [data-symbol="L"]');
    await holds("#symbol-card", /The span/);
    await page.click('header [href="#about"]');
    await page.type("#manual-search", "temperature");
    await holds("#manual-found", /temperature rise/);
  } finally {
    await browser.close();
  }
});

test("Under Canvas's policy, which forbids workers, the page's thread solves", async () => {
  const policy =
    "frame-src 'self' blob:; script-src 'self' 'unsafe-eval' 'unsafe-inline'; object-src 'self';";
  const site = createServer((_, response) => {
    response.writeHead(200, { "Content-Type": "text/html", "Content-Security-Policy": policy });
    response.end(readFileSync(pagePath));
  });
  await new Promise<void>((resolve) => site.listen(0, "127.0.0.1", resolve));
  const browser = await launch();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const blocked = page.waitForEvent("console", (line) => /worker/i.test(line.text()));
    const { port } = site.address() as AddressInfo;
    await page.goto(`http://127.0.0.1:${port}/#source=${encodeURIComponent(`${arch}find H\n`)}`);
    await blocked;
    await shows(page, "#solution .answers", "133.33");
    await typeAtEnd(page, "load point 100 kN at 8");
    await press(page, "Write 8 m");
    await shows(page, "#solution .answers", "266.67"); // wL²/16h + PL/4h.
    await page.getByRole("slider", { name: "The crown" }).press("Shift+ArrowUp");
    await shows(page, "#stage .answers", /H=200\s*kN/); // The rise is now 4 m.
    assert.equal(await page.textContent("#message-text"), "");
  } finally {
    await browser.close();
    site.close();
  }
});
