// The SCORM package, in a frame of a small course site whose runtime is scorm-again.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { BrowserContext, FrameLocator, Page } from "playwright-core";
import {
  downloadBy,
  inspect,
  journey,
  launch,
  linkTo,
  nativeSucceeds,
  pagePath,
  picture,
  root,
  shows,
  unzipped,
} from "./browser";

/** V_B = 2w, H = 4w and M(12 m) = −4w. */
function problem(finds: string) {
  return `problem "Half span"
let w = random 11 kN/m to 9000 kN/m step 2 kN/m
text "A three-hinged parabolic arch of span 16 m and rise 4 m carries {w} on its left half."
arch three-hinged parabolic\nspan 16 m\nrise 4 m\nload uniform w on left half\nfind ${finds}\n`;
}

const homework = `title "Week <1>"\n${problem("V_B, H")}${problem("H, M(12 m)")}`;
const rules = ["--tries", "2", "--hint-cost", "20%", "--seed", "1"];

const canvasPolicy =
  "frame-src 'self' blob:; script-src 'self' 'unsafe-eval' 'unsafe-inline'; object-src 'self';";

function packageIn(folder: string, source: string, ...options: string[]) {
  writeFileSync(join(folder, "week.arch"), source);
  const words = ["--format", "scorm", "--out", "out", "--page", pagePath, ...options];
  nativeSucceeds(folder, "homework", "week.arch", ...words);
  return join(folder, "out/scorm.zip");
}

interface Cmi {
  suspend_data: string;
  core: { lesson_status: string; exit: string; score: Record<"raw" | "min" | "max", string> };
}

/** It keeps each student's data, as the runtime commits it. */
class Site {
  readonly data = new Map<string, Cmi>();
  isDown = false;
  losesWork = false;
  forbidsWorkers = false;
  refusals = 0;
  longestSaved = 0;
  private readonly server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "", "http://localhost");
    const student = searchParams.get("student") ?? "";
    void text(request).then((body) => {
      const type = { "/commit": "application/json", "/runtime.js": "text/javascript" }[pathname];
      const content = this.answer(pathname, student, body);
      if (this.forbidsWorkers) {
        response.setHeader("Content-Security-Policy", canvasPolicy);
      }
      response.writeHead(content === undefined ? 503 : 200, {
        "Content-Type": type ?? "text/html",
      });
      response.end(content);
    });
  });

  constructor(
    private readonly files: string,
    private readonly context: BrowserContext,
  ) {}

  private answer(path: string, student: string, body: string) {
    if (path === "/commit") {
      this.refusals += this.isDown ? 1 : 0;
      if (this.isDown) {
        return undefined;
      }
      const { cmi } = JSON.parse(body) as { cmi: Cmi };
      this.data.set(student, cmi);
      this.longestSaved = Math.max(this.longestSaved, cmi.suspend_data.length);
      return '{"result":true,"errorCode":0}';
    }
    if (path === "/runtime.js") {
      return readFileSync(join(root, "lang/web/node_modules/scorm-again/dist/scorm12.min.js"));
    }
    if (path === "/package/index.html") {
      return readFileSync(join(this.files, "index.html"));
    }
    const kept = this.data.get(student);
    const core = { student_id: student, credit: "credit", score: kept?.core.score };
    return `<!DOCTYPE html><title>Course</title><body style="margin: 0">
      <script src="/runtime.js"></script><script>
      window.API = new Scorm12API({ lmsCommitUrl: "/commit?student=${student}", logLevel: 5 });
      API.loadFromJSON(${JSON.stringify({ cmi: { core, suspend_data: this.losesWork ? "" : kept?.suspend_data } })});
      </script><iframe src="/package/index.html" style="display: block; width: 100%; height: 100vh; border: 0"></iframe>`;
  }

  async open(student: string, greeting = "course site") {
    if (!this.server.listening) {
      await new Promise<void>((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    }
    const page = await this.context.newPage();
    const { port } = this.server.address() as AddressInfo;
    await page.goto(`http://127.0.0.1:${port}/?student=${student}`);
    const visit = new Visit(page, page.frameLocator("iframe"));
    await visit.sees("#site-status", greeting);
    return visit;
  }

  markOf(student: string) {
    return this.data.get(student)?.core.score.raw;
  }

  close() {
    this.server.closeAllConnections();
    this.server.close();
  }
}

class Visit {
  constructor(
    readonly page: Page,
    readonly frame: FrameLocator,
  ) {}

  sees(selector: string, words: string | RegExp) {
    return this.frame.locator(selector).filter({ hasText: words }).first().waitFor();
  }

  press(name: string) {
    return this.frame.getByRole("button", { name, exact: true }).first().click();
  }

  box(index: number) {
    return this.frame.locator(".answer:not(.walk *) input").nth(index);
  }

  async answer(index: number, value: number | string) {
    await this.box(index).fill(String(value));
    await this.box(index).press("Enter");
  }

  async loads() {
    const texts = await this.frame.locator(".statement").allTextContents();
    return texts.map((each) => Number(/carries\s*(\d+)/.exec(each)?.[1]));
  }
}

function onSite(name: string, source: string, steps: (site: Site) => Promise<void>) {
  test(name, async () => {
    const folder = mkdtempSync(join(tmpdir(), "intrados-"));
    const browser = await launch();
    const context = await browser.newContext({ viewport: { width: 900, height: 860 } });
    context.setDefaultTimeout(90_000);
    const faults: string[] = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    const site = new Site(unzipped(packageIn(folder, source, ...rules)), context);
    try {
      await steps(site);
      assert.deepEqual(faults, []);
    } finally {
      await browser.close();
      site.close();
      rmSync(folder, { recursive: true });
    }
  });
}

onSite("SCORM: two students, with a resume and a failed commit", homework, async (site) => {
  const first = await site.open("s1");
  const [w, v] = await first.loads();
  await first.sees("h1", "Week <1>");
  assert.equal(site.markOf("s1"), ""); // To look is not to score 0.
  await first.answer(0, 2 * w);
  await first.sees("#site-status", "your mark of 25 %");
  assert.deepEqual(site.data.get("s1")?.core.score, { raw: "25", min: "0", max: "100" });
  await first.answer(1, 5 * w);
  await first.sees(".feedback", "Tries left: 1");
  await first.press("Show the idea");
  await first.sees(".hint-given", "carries no moment");
  await first.box(3).fill("-12");
  await first.page.screenshot({ path: picture("scorm") });
  await first.press("Save and leave");
  await first.sees("#site-status", "Your work is saved");
  assert.equal(await first.page.evaluate("API.isTerminated()"), true);
  await first.page.close();
  assert.equal(site.data.get("s1")?.core.exit, "suspend");

  // The second student has the same browser, and nothing of the first's.
  const second = await site.open("s2");
  const [other] = await second.loads();
  assert.notEqual(other, w);
  assert.equal(await second.box(0).inputValue(), "");
  site.isDown = true;
  await second.answer(1, 4 * other);
  await second.sees("#site-status", "has not accepted");
  await second.press("Save and leave");
  await second.page.waitForTimeout(300);
  assert.equal(await second.page.evaluate("API.isTerminated()"), false);
  assert.deepEqual([site.markOf("s2"), site.refusals >= 2], ["", true]);
  await second.page.screenshot({ path: picture("scorm-refused") });
  site.isDown = false;
  await second.sees("#site-status", "has your mark of 25 %");
  assert.equal(site.markOf("s2"), "25");
  await second.page.reload();
  await second.sees(".score", "1 out of 2");

  const back = await site.open("s1");
  assert.deepEqual(await back.loads(), [w, v]);
  await back.sees(".hint-given", "carries no moment");
  assert.equal(await back.box(3).inputValue(), "-12");
  await back.answer(1, 4 * w); // The hint has cost a fifth.
  await back.sees("#site-status", "45 %");
  await back.answer(2, 4 * v);
  await back.sees("#site-status", "70 %");
  assert.equal(site.data.get("s1")?.core.lesson_status, "incomplete");
  await back.answer(3, 1); // The −12 was checked with H, so this is the second try.
  await back.sees(".feedback", "The mark stays at 0");
  assert.deepEqual(
    [site.markOf("s1"), site.data.get("s1")?.core.lesson_status],
    ["70", "completed"],
  );
  await back.press("Show the first step");
  await back.sees("section", "Vertical reactions");
  assert.equal(await back.page.evaluate("localStorage.length"), 0);
  await back.page.close();

  // A site that loses the work must not be sent a lower mark.
  site.losesWork = true;
  const again = await site.open("s1");
  assert.deepEqual(await again.loads(), [w, v]);
  await again.answer(0, 2 * w);
  await again.sees(".score", "1 out of 2");
  assert.equal(site.markOf("s1"), "70");
});

onSite(
  "SCORM: the work is kept within 4,096 characters",
  problem("V_B, H").repeat(8),
  async (site) => {
    const visit = await site.open("s1");
    const loads = await visit.loads();
    const padded = (value: number) => `${value}${" + 0".repeat(90)}`;
    assert.ok(16 * padded(1).length > 4096);
    for (const [at, w] of loads.entries()) {
      await visit.box(2 * at).fill(padded(2 * w));
      await visit.answer(2 * at + 1, padded(-4 * w));
    }
    await visit.sees("#site-status", "mark of 50 %");
    await visit.page.close();
    assert.ok(site.longestSaved > 3000 && site.longestSaved <= 4096, String(site.longestSaved));

    site.forbidsWorkers = true;
    const back = await site.open("s1");
    assert.deepEqual(await back.loads(), loads);
    assert.equal(await back.frame.getByText("Tries left: 1").count(), 8);
    assert.equal(await back.box(0).inputValue(), String(2 * loads[0]));
    assert.equal(await back.box(15).inputValue(), padded(-4 * loads[7]));
    await back.answer(1, 4 * loads[0]);
    await back.sees("#site-status", "mark of 56.25 %");
  },
);

journey("Teach makes the command line's package, which alone is practice", async (page, folder) => {
  const zip = packageIn(folder, homework, ...rules, "--solution", "never");
  await page.goto(linkTo(homework));
  await page.click('header [href="#teach"]');
  await page.getByLabel("Format").selectOption("scorm");
  await page.getByLabel("Tries").fill("2");
  await page.getByLabel("Cost of a hint").fill("20%");
  await page.getByLabel("The solution opens").selectOption("never");
  await downloadBy(page, "Make the package", join(folder, "page.zip"));
  await inspect(page, "teach-package");
  const [own, native] = [unzipped(join(folder, "page.zip")), unzipped(zip)];
  for (const name of ["imsmanifest.xml", "index.html"]) {
    const read = (files: string) => readFileSync(join(files, name), "utf8");
    assert.ok(read(own).replace("from-link.arch", "week.arch") === read(native), name);
  }

  await page.goto(pathToFileURL(join(own, "index.html")).href);
  await shows(page, ".notice", "This is practice only");
  const w = Number(/carries\s*(\d+)/.exec((await page.textContent(".statement")) ?? "")?.[1]);
  await page
    .getByRole("textbox")
    .first()
    .fill(String(2 * w));
  await page.keyboard.press("Enter");
  await shows(page, ".score", "1 out of 2");
  await page.reload();
  await shows(page, ".score", "1 out of 2");
  await inspect(page, "package-alone");
});

onSite(
  "SCORM: the whole page is in the file's language",
  `language german\n${homework}`,
  async (site) => {
    const student = await site.open("s1", "Lernplattform");
    const [w] = await student.loads();
    await student.answer(0, 2 * w);
    await student.sees("#site-status", "25");
    await student.answer(1, 5 * w);
    await student.sees(".feedback", "Versuche");
    await student.page.screenshot({ path: picture("scorm-german") });
    assert.equal(await student.frame.locator("html").getAttribute("lang"), "de");
    // The statements are the file's own words.
    const parts = student.frame.locator("#site, button, summary, .feedback, .aside, label");
    const words = (await parts.allTextContents()).join(" ");
    assert.doesNotMatch(words, /\b(the|your|and|show|check|mark|answers?|tries|help|leave)\b/i);
  },
);
