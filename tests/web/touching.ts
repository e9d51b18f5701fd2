// Dragging, sliding and pointing. On this arch a load P at a ≤ 8 m gives H = Pa/2h.

import assert from "node:assert/strict";
import {
  centreOf,
  holdsText,
  inspect,
  journey,
  linkTo,
  type Page,
  picture,
  shows,
  source,
  typeAtEnd,
} from "./browser";

const problem = (at: string, span = 16) =>
  `arch three-hinged parabolic\nspan ${span} m\nrise 4 m\nload point 80 kN at ${at}\nfind H, M(12 m)\n`;
const knob = (page: Page, name: string) => page.getByRole("slider", { name });

/** Where the load and B are on the screen, and the pixels to a metre. */
async function measure(page: Page) {
  await knob(page, "The load").scrollIntoViewIfNeeded();
  const [load, b] = [
    await centreOf(knob(page, "The load")),
    await centreOf(knob(page, "Support B")),
  ];
  return { load, b, metre: (b.x - load.x) / 12 };
}

journey("A load is dragged with the mouse, and that is one undo", async (page) => {
  await page.goto(linkTo(problem("4 m")));
  await shows(page, "#solution .answers", /H=40\s*kN/);
  const { load, metre } = await measure(page);
  await page.mouse.move(load.x, load.y);
  await page.mouse.down();
  await page.mouse.move(load.x + metre, load.y);
  await shows(page, "#stage .answers", /H=50\s*kN/);
  await page.mouse.move(load.x + 2.1 * metre, load.y + 30);
  await shows(page, "#stage .answers", /H=60\s*kN/);
  await shows(page, "#stage figure", "75"); // M = 50 × 6 − 60 × 3.75, under the load.
  assert.ok((await page.locator('.stage-figure [stroke-dasharray="50 25"]').count()) > 0);
  await shows(page, "#solution .answers", /H=60\s*kN/); // The working, while it is still held.
  await page.mouse.up();
  await page.locator("#stage").waitFor({ state: "hidden" });
  assert.equal(await source(page), problem("6 m"));
  await page.keyboard.press("Control+z");
  await holdsText(page, problem("4 m"));
  await shows(page, "#solution .answers", /H=40\s*kN/);
});

journey("Each handle is moved by the keyboard", async (page) => {
  const text = (lines: string) => `arch three-hinged parabolic\n${lines}\n`;
  await page.goto(
    linkTo(text("span 16 m\nrise 4 m\nload uniform 10 kN/m on left half\nfind H, M(4 m)")),
  );
  for (const [name, keys, shown] of [
    ["The end of the load", ["ArrowRight", "ArrowRight"], "from A to 9 m"],
    ["The section", ["Shift+ArrowRight"], "M(6.5 m)"],
    ["The hinge", ["ArrowLeft"], "hinge at 7.5 m"],
    ["The crown", ["ArrowUp"], "rise 4.2 m"],
    ["Support B", ["ArrowRight"], "span 16.5 m"],
  ] as const) {
    await knob(page, name).focus();
    for (const key of keys) {
      await page.keyboard.press(key);
    }
    await shows(page, "#editor", shown);
    await page.keyboard.press("Enter");
    await page.locator("#stage").waitFor({ state: "hidden" });
  }
  const moved = await source(page);
  await page.keyboard.press("ArrowRight");
  await shows(page, "#editor", "span 17 m");
  await page.keyboard.press("Escape");
  await holdsText(page, moved);
  await inspect(page, "drag", async () => {
    await page.locator("#stage").waitFor({ state: "hidden" });
    await knob(page, "The hinge").press("ArrowLeft");
    await shows(page, "#stage .answers", "H=");
  });
});

journey("A position with no solution says why, and the last good one is kept", async (page) => {
  await page.goto(linkTo(problem("4 m")));
  await shows(page, "#solution .answers", /H=40\s*kN/);
  const { b, metre } = await measure(page);
  await page.mouse.move(b.x, b.y);
  await page.mouse.down();
  await page.mouse.move(b.x - 2 * metre, b.y);
  await shows(page, "#stage .stage-figure", "14 m");
  await page.mouse.move(b.x - 6 * metre, b.y);
  await shows(page, ".stage-reason", /No solution here: .*12 m/);
  await page.screenshot({ path: picture("no-solution") });
  await page.mouse.up();
  await shows(page, "#message", "no solution");
  await holdsText(page, problem("4 m", 14));
});

journey(
  "On a phone, a finger drags a load and a number",
  async (page) => {
    await page.goto(linkTo(problem("4 m")));
    await shows(page, "#solution .answers", /H=40\s*kN/);
    const screen = await page.context().newCDPSession(page);
    const swipe = async (
      { x, y }: { x: number; y: number },
      by: number,
      seen: RegExp,
      name: string,
    ) => {
      await screen.send("Input.dispatchTouchEvent", {
        type: "touchStart",
        touchPoints: [{ x, y }],
      });
      for (const share of [0.5, 0.8, 1]) {
        await screen.send("Input.dispatchTouchEvent", {
          type: "touchMove",
          touchPoints: [{ x: x + by * share, y }],
        });
        await page.waitForTimeout(100);
      }
      await shows(page, "#stage .answers", seen);
      await page.screenshot({ path: picture(name) });
      await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await page.locator("#stage").waitFor({ state: "hidden" });
    };
    const { load, metre } = await measure(page);
    await swipe(load, 3 * metre, /H=70\s*kN/, "finger");
    const size = page.locator(".is-number", { hasText: "80" });
    await size.scrollIntoViewIfNeeded();
    await swipe(await centreOf(size), 80, /H=77\s*kN/, "finger-on-number");
    await holdsText(page, problem("7 m").replace("80", "88"));
    await page.locator('#solution .answers [data-symbol="H"]').first().tap();
    await shows(page, "#symbol-card", "Found in step 2");
    await page.screenshot({ path: picture("tap") });
  },
  { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true },
);

journey(
  "A number in the text is dragged or stepped, and a click only places the cursor",
  async (page) => {
    await page.goto(linkTo(problem("4 m")));
    await shows(page, "#solution .answers", /H=40\s*kN/);
    const size = await centreOf(page.locator(".is-number", { hasText: "80" }));
    await page.mouse.move(size.x, size.y);
    await page.mouse.down();
    await page.mouse.move(size.x + 100, size.y, { steps: 4 });
    await shows(page, "#stage .answers", /H=45\s*kN/);
    await page.screenshot({ path: picture("number") });
    await page.mouse.up();
    await page.locator("#stage").waitFor({ state: "hidden" });
    await page.keyboard.press("Control+z");
    await holdsText(page, problem("4 m"));
    await page.mouse.click(size.x, size.y);
    await page.keyboard.down("Alt");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.up("Alt");
    await shows(page, "#solution .answers", /H=41\s*kN/);
    await typeAtEnd(page, "fnid");
    await page.locator(".knob").first().waitFor({ state: "detached" });
  },
);

journey("A moving load is slid along its influence line", async (page) => {
  const text =
    "arch three-hinged parabolic\nspan 16 m\nrise 4 m\nmoving point 80 kN\nfind influence(H)\n";
  await page.goto(linkTo(text));
  const load = knob(page, "influence line").last();
  await load.focus();
  await page.keyboard.press("Shift+ArrowRight");
  await shows(page, ".readout", /2\.5\s*m.*=25\s*kN/s);
  await inspect(page, "slide");
  await load.scrollIntoViewIfNeeded();
  const { x, y } = await centreOf(load);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 400, y);
  await shows(page, ".readout", /16\s*m.*=0/s);
  await page.mouse.up();
  assert.equal(await source(page), text);
});

journey("A symbol lights up, and says what it is and where it was found", async (page) => {
  await page.goto(
    linkTo(
      `title "Week 1"\nproblem\nrise 2 m\n${problem("4 m").replace("rise 4 m\n", "")}problem\n${problem("4 m")}`,
    ),
  );
  await page.locator('.answers [data-symbol="H"]').last().hover();
  await shows(page, "#symbol-card", /horizontal thrust.*H=40\s*kN.*Found in step 2/s);
  assert.ok((await page.locator("article:last-child svg .lit").count()) > 0);
  assert.equal(await page.locator("article:not(:last-child) .lit").count(), 0);
  await page.keyboard.press("Escape");
  await page.locator("#symbol-card").waitFor({ state: "hidden" });
  await page.mouse.move(0, 0);
  await page.getByLabel("Explain a symbol").focus();
  await page.getByLabel("Explain a symbol").selectOption("0 h");
  await shows(page, "#symbol-card", /The rise.*h=2\s*m.*statement/s);
  await shows(page, "#solution svg .lit", "2 m");
});
