// The built page in Chromium, opened from disk.   usage: PROJECT PAGE [PROGRAM]

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from "playwright-core";

export type { Page };

export const [root, pagePath, program] = process.argv.slice(2);
export const address = pathToFileURL(pagePath).href;
export const arch =
  "arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\n";

export function pathOf(program: string) {
  return execFileSync("which", [program], { encoding: "utf8" }).trim();
}

export function launch(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? pathOf("chromium");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

let browser: Browser | undefined;

export async function closeBrowser() {
  await browser?.close();
}

/** A test with a new profile and a folder of its own. The page must ask the network for nothing. */
export function journey(
  name: string,
  steps: (page: Page, folder: string) => Promise<void>,
  device: BrowserContextOptions = {},
) {
  test(name, async () => {
    browser ??= await launch();
    const context = await browser.newContext({ viewport: { width: 1280, height: 860 }, ...device });
    context.setDefaultTimeout(90_000);
    const page = await context.newPage();
    const folder = mkdtempSync(join(tmpdir(), "intrados-"));
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    page.on("request", (sent) => /^(file|blob|data):/.test(sent.url()) || faults.push(sent.url()));
    try {
      await steps(page, folder);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
      rmSync(folder, { recursive: true });
    }
  });
}

/** The path for a screenshot. They go beside the page. */
export function picture(name: string) {
  const pictures = join(dirname(pagePath), "screenshots");
  mkdirSync(pictures, { recursive: true });
  return join(pictures, `${name}.png`);
}

/** Wide and on a phone: axe finds nothing, and nothing overflows. */
export async function inspect(page: Page, name: string, arrange?: () => Promise<void>) {
  await page.evaluate(axe.source);
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 860 });
    await page.waitForTimeout(400);
    await arrange?.();
    await page.screenshot({ path: picture(`${name}-${width}`) });
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      [],
    );
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
  }
}

export function linkTo(text: string, kind = "source") {
  return `${address}#${kind}=${encodeURIComponent(text)}`;
}

export function shows(page: Page, selector: string, text: string | RegExp) {
  return page.locator(selector).filter({ hasText: text }).first().waitFor();
}

export function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

export async function typeAtEnd(page: Page, text: string) {
  await page.getByRole("textbox", { name: "The problem file" }).focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(text);
}

/** The text in the editor. */
export async function source(page: Page) {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

export async function holdsText(page: Page, text: string) {
  for (let tries = 0; tries < 300 && (await source(page)) !== text; tries++) {
    await page.waitForTimeout(100);
  }
  assert.equal(await source(page), text);
}

export async function centreOf(part: Locator) {
  const { x, y, width, height } = (await part.boundingBox()) ?? assert.fail("it is not on show");
  return { x: x + width / 2, y: y + height / 2 };
}

export async function downloadBy(page: Page, name: string, path: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  await download.saveAs(path);
  return readFileSync(path);
}

export function native(folder: string, ...words: string[]) {
  return spawnSync(program, words, { cwd: folder, maxBuffer: 1 << 28 });
}

/** The same, where a refusal would leave an earlier run's files to be compared. */
export function nativeSucceeds(folder: string, ...words: string[]) {
  const { status, stderr } = native(folder, ...words);
  assert.equal(status, 0, stderr.toString());
}

export function unzipped(zip: string) {
  execFileSync("python3", ["-m", "zipfile", "-e", zip, `${zip}-files`]);
  return `${zip}-files`;
}

/** Each file below a folder, by its path. */
export function filesUnder(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return new Map(files.map((path) => [path, readFileSync(join(folder, path))]));
}

export function assertSameFiles(folder: string, expected: string) {
  const [found, wanted] = [filesUnder(folder), filesUnder(expected)];
  assert.deepEqual([...found.keys()], [...wanted.keys()]);
  for (const [path, bytes] of wanted) {
    assert.ok(found.get(path)?.equals(bytes), `${path} differs`);
  }
}
