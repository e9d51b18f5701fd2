// What a hurried lecturer does under Teach.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  address,
  downloadBy,
  inspect,
  journey,
  nativeSucceeds,
  type Page,
  press,
  shows,
  unzipped,
} from "./browser";

// V_A = 3wL/8 and H = wL²/64 in each.
const problem = (title: string) => `problem "${title}"
let L = random 12 m to 60 m step 4 m\nlet w = random 10 kN/m to 90 kN/m step 2 kN/m
arch three-hinged parabolic\nspan L\nrise 4 m\nload uniform w on left half\nfind V_A, H\n`;
const week = problem("Snow") + problem("Wind");

/** A Canvas export of the students with these letters. */
const roster = (letters: string) =>
  [
    "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (101),Quiz (102)",
    "    Points Possible,,,,,10.00,5.00",
    ...[...letters].map((each) => {
      const code = each.charCodeAt(0);
      return `Student ${each},${code},90${code},login${each},CE201,,`;
    }),
  ].join("\n");

type Values = Record<string, string[]>;

function valuesIn(folder: string): Values {
  const record: { students: { id: string; problems: { values: string }[] }[] } = JSON.parse(
    readFileSync(join(folder, "homework.json"), "utf8"),
  );
  return Object.fromEntries(
    record.students.map(({ id, problems }) => [id, problems.map(({ values }) => values)]),
  );
}

function rightAnswers(values: Values) {
  const rows = Object.entries(values).map(([id, problems]) => {
    const cells = problems.flatMap((drawn) => {
      const [span, load] = (drawn.match(/\d+/g) ?? []).map(Number);
      return [(3 * load * span) / 8, (load * span ** 2) / 64].map((each) => each.toPrecision(4));
    });
    return [id, ...cells].join();
  });
  return ["Student ID,1 V_A (kN),1 H (kN),2 V_A (kN),2 H (kN)", ...rows];
}

class Lecturer {
  private made = 0;

  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  file(name: string, text: string) {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** Opens the problems, and goes to Teach. */
  async write(text: string) {
    await this.page.goto(`${address}#write`);
    await this.page.setInputFiles("#chooser", this.file("week.arch", text));
    await shows(this.page, "#solution", /problem "(.*)"/.exec(text)?.[1] ?? "");
    await this.page.getByRole("link", { name: "Teach" }).click();
  }

  giveRoster(letters: string, box = "#set-roster") {
    return this.page.setInputFiles(box, this.file(`${letters}.csv`, roster(letters)));
  }

  async make(button = "Make the class's set") {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      press(this.page, button),
    ]);
    const zip = join(this.folder, `${this.made++}-${download.suggestedFilename()}`);
    await download.saveAs(zip);
    await shows(this.page, "#set-outcome", "Made the homework");
    return { zip, values: valuesIn(unzipped(zip)) };
  }

  async start() {
    await this.write(week);
    await this.giveRoster("ABCD");
    return this.make();
  }

  async mark(lines: string[]) {
    await this.page.setInputFiles("#mark-answers", this.file("form.csv", lines.join("\n")));
    await press(this.page, "Mark the class");
  }

  /** A set from the command line, as another computer would have made it. */
  zipMadeElsewhere(seed: string) {
    this.file("week.arch", week);
    this.file("class.csv", roster("ABCD"));
    const made = ["homework", "week.arch", "--roster", "class.csv", "--seed", seed, "--out", seed];
    nativeSucceeds(this.folder, ...made);
    execFileSync("python3", ["-m", "zipfile", "-c", `${seed}.zip`, seed], { cwd: this.folder });
    return { zip: join(this.folder, `${seed}.zip`), values: valuesIn(join(this.folder, seed)) };
  }
}

function mistake(name: string, steps: (lecturer: Lecturer, page: Page) => Promise<void>) {
  journey(`Teach: ${name}`, (page, folder) => steps(new Lecturer(page, folder), page));
}

function assertKept(now: Values, before: Values) {
  assert.deepEqual(now, { ...now, ...before });
}

mistake(
  "a new roster, a reload, an older zip and a second tab change nobody",
  async (lecturer, page) => {
    const otherTab = new Lecturer(await page.context().newPage(), lecturer.folder);
    await otherTab.page.goto(`${address}#teach`);
    const first = await lecturer.start();

    await lecturer.giveRoster("EDCB");
    const second = await lecturer.make();
    assertKept(second.values, first.values);
    await shows(page, "#set-outcome li", "New, with numbers of their own: Student E (9069).");
    await shows(page, "#set-outcome li", "still on record: Student A (9065).");
    assert.doesNotMatch((await page.textContent("#set-outcome")) ?? "", /\^|--|note:/);
    await page.locator("#set-outcome").scrollIntoViewIfNeeded();
    await inspect(page, "teach-again");

    await lecturer.write(week.replace("Snow", "Drifted snow"));
    await page.reload();
    await lecturer.giveRoster("EDCB");
    assert.deepEqual((await lecturer.make()).values, second.values);

    await page.setInputFiles("#set-roster", [
      lecturer.file("both.csv", roster("FEDCB")),
      first.zip,
    ]);
    await shows(page, "#message", "is an older zip");
    const third = await lecturer.make();
    assertKept(third.values, second.values);
    assert.ok("9070" in third.values);

    await otherTab.page.setInputFiles("#set-earlier", lecturer.file("week.arch", week));
    await otherTab.giveRoster("GFEDCBA");
    assertKept((await otherTab.make()).values, third.values);
  },
);

mistake(
  "a changed range or seed is asked about, and only its problem changes",
  async (lecturer, page) => {
    const first = await lecturer.start();
    await page.getByLabel("Seed").fill("2");
    await press(page, "Make the class's set");
    await shows(page, ".question", "everyone gets other numbers");
    await press(page, "Go back to its problems and seed");
    assert.deepEqual((await lecturer.make()).values, first.values);

    await lecturer.write(problem("Gale") + problem("Wind").replace("12 m to 60 m", "13 m to 61 m"));
    await press(page, "Make the class's set");
    await shows(page, ".question", "problem 2 has other numbers for 4 of 4 students");
    await inspect(page, "teach-question");
    const second = await lecturer.make("Change that set");
    for (const [id, [snow, wind]] of Object.entries(first.values)) {
      assert.equal(second.values[id][0], snow);
      assert.notEqual(second.values[id][1], wind);
    }

    // The sheets that were handed out can still be marked.
    await page.getByLabel("Mark against").selectOption({ index: 1 });
    await lecturer.mark(rightAnswers(first.values));
    await shows(page, ".summary", "mean mark is 100 %");
  },
);

mistake("another section's roster is asked about", async (lecturer, page) => {
  const first = await lecturer.start();
  await lecturer.giveRoster("DWXYZ");
  await press(page, "Make the class's set");
  await shows(page, ".question", "3 of its 4 students leave it, and 4 others join");
  assert.equal(Object.keys((await lecturer.make("Make a separate set")).values).length, 5);

  await page.reload();
  await lecturer.giveRoster("EABCD");
  await press(page, "Make the class's set");
  await shows(page, ".question", "If you mean another set");
  await page.getByLabel("Keep the numbers of").selectOption({ index: 1 });
  assertKept((await lecturer.make()).values, first.values);
});

mistake("a zip alone brings its class and its problems", async (lecturer, page) => {
  const elsewhere = lecturer.zipMadeElsewhere("7");
  await page.goto(`${address}#teach`);
  await page.setInputFiles("#set-earlier", elsewhere.zip);
  await shows(page, "#message", /week, set \w{4}, made on \d{4}-\d\d-\d\d, for 4 students/);
  await page.getByLabel("Title of the sheets").fill('Week "3" <b>');
  await page.getByLabel("Instructions").fill("By Friday.\nIn ink.");
  const again = await lecturer.make();
  assert.deepEqual(again.values, elsewhere.values);
  assert.match(again.zip, /Week-3-b-\w{4}-v2\.zip$/);
  assert.match(
    readFileSync(`${again.zip}-files/sheets/9065.html`, "utf8"),
    /<h1>Week (&quot;|")3(&quot;|") &lt;b&gt;<\/h1>.*By Friday.*In ink.*Snow/s,
  );
  await page.getByRole("link", { name: "Write" }).click();
  await shows(page, "#editor", 'instructions "In ink."');
});

mistake("Open reads a class's zip, and names a roster", async (lecturer, page) => {
  await page.goto(address);
  await page.setInputFiles("#chooser", lecturer.zipMadeElsewhere("7").zip);
  await shows(page, "#solution", "Problem 2. Wind");
  await lecturer.giveRoster("AB", "#chooser");
  await shows(page, "#message", "AB.csv is a roster");
});

mistake("the wrong set, the key or a roster is not marked in silence", async (lecturer, page) => {
  const first = await lecturer.start();
  const gradebook = page.getByRole("button", { name: "Download the gradebook" });
  await lecturer.mark(rightAnswers(lecturer.zipMadeElsewhere("7").values));
  await shows(page, "#mark-outcome", "These answers do not seem to belong to this set");
  assert.equal(await gradebook.count(), 0);
  await inspect(page, "teach-doubt");
  await press(page, "Show the marks all the same");
  await gradebook.waitFor();

  await page.setInputFiles("#mark-answers", `${first.zip}-files/answers.csv`);
  await press(page, "Mark the class");
  await shows(page, "#mark-outcome", "answers.csv seems to be the key");
  await lecturer.mark(["id,name", "9065,Student A"]);
  await shows(page, "#mark-outcome", "seems to be a roster");
  await lecturer.giveRoster("AB", "#mark-answers");
  await shows(page, "#message", "AB.csv is a roster, so it is put under step 1");
  await shows(page, "#set-roster-read", "2 students");
  await page.setInputFiles("#mark-set", `${first.zip}-files/sheets/9065.html`);
  await shows(page, "#message", "is a document");

  const answers = rightAnswers(first.values).join("\n");
  await page.setInputFiles("#set-roster", lecturer.file("right.csv", answers));
  await press(page, "Mark the class");
  await shows(page, ".summary", "mean mark is 100 %");
});

mistake("a mistyped column, a row sent again and an answer in words", async (lecturer, page) => {
  const lines = rightAnswers((await lecturer.start()).values);
  await page.getByLabel("title in the gradebook").fill("Homwork 1");
  await lecturer.mark([...lines, `9065,${lines[1].split(",")[1]},,,`, "9066,no idea,,,"]);
  await shows(page, "#mark-outcome li", "give one of its titles: Homework 1, Quiz");
  await shows(page, "#mark-outcome li", "Student A (9065) has 2 rows");
  await shows(page, ".summary", "Answers that could not be read");
  await press(page, "Homework 1");
  await press(page, "Mark the class");
  const points = async () => {
    const path = join(lecturer.folder, "upload.csv");
    return (await downloadBy(page, "Download the gradebook", path)).toString().match(/[\d.]+$/gm);
  };
  assert.deepEqual(await points(), ["10", "10", "7.5", "10", "10"]);
  await page.getByLabel("Points").fill("100");
  await press(page, "Mark the class");
  assert.deepEqual(await points(), ["100", "100", "75", "100", "100"]);
});

mistake("columns are shown as they were read, and can be changed", async (lecturer, page) => {
  await lecturer.write(week);
  await page.setInputFiles(
    "#set-roster",
    lecturer.file("list.csv", "Kod,Tel\n1001,5551\n1002,5552"),
  );
  await shows(page, "#set-roster-read", "say what its columns hold");
  await page.getByLabel("Kod").selectOption("id");
  await shows(page, "#set-roster-read", "2 students");
  const [, ...rows] = rightAnswers((await lecturer.make()).values);

  // The form's questions were typed afresh, and its addresses are the ids with a domain.
  const form = [
    "E-posta,1 V_A,1 H,2 V_A,Son soru",
    ...rows.map((row) => row.replace(",", "@x.edu,")),
  ];
  await lecturer.mark(form);
  await shows(page, ".summary", "mean mark is 75 %");
  await page.locator("#mark-answers-read summary").click();
  assert.equal(await page.getByLabel("E-posta").inputValue(), "email");
  await page.getByLabel("Son soru").selectOption("2 H (kN)");
  await press(page, "Mark the class");
  await shows(page, ".summary", "mean mark is 100 %");
  await page.locator("#mark-answers-read").scrollIntoViewIfNeeded();
  await inspect(page, "teach-columns");

  page.once("dialog", (dialog) => void dialog.accept());
  await press(page, "Forget this set");
  await page.getByLabel("Mark against").waitFor({ state: "hidden" });
});
