// Appended to a report, this measures the page as the browser lays it out, and posts the verdict.

const awkwardTitle = "<b> 50% & $5 \\input{x} a_b Müller";
const faults = [];
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const expect = (holds, fault) => holds || faults.push(fault);

function checkSelfContained() {
  expect(all("script").length === 1, "the page has a script of its own");
  expect(all("[src], link[href], object, use").length === 0, "the page refers to another file");
  expect(!all("style").some((style) => /@import|url\(/.test(style.textContent)), "CSS fetches");
  expect(performance.getEntriesByType("resource").length === 0, "something was fetched");
  const ids = all("[id]").map((element) => element.id);
  expect(new Set(ids).size === ids.length, "an id is used twice");
}

function checkText() {
  const page = document.documentElement;
  expect(page.scrollWidth <= page.clientWidth, `the page is ${page.scrollWidth} wide`);
  expect(all("h1, h2").some((title) => title.textContent.endsWith(awkwardTitle)), "title altered");
  const fractions = all("mfrac").filter((fraction) => fraction.getClientRects().length > 0);
  expect(fractions.length > 20, "there are few fractions");
  for (const fraction of fractions) {
    const [above, below] = [...fraction.children].map((part) => part.getBoundingClientRect());
    expect(above.bottom <= below.top + 1, `${fraction.textContent} is not stacked`);
  }
}

// A text's box is as tall as its font's line, of which glyphs leave the top and the bottom blank.
function inkedBox(text) {
  const { x, y, width, height } = text.getBBox();
  const blank = 0.12 * height;
  return { left: x, right: x + width, top: y + blank, bottom: y + height - blank };
}

function checkFigure(svg) {
  const name = `${svg.getAttribute("aria-label")}`.slice(0, 50);
  expect(svg.getAttribute("aria-label")?.length > 10, "a figure has no text alternative");
  const frame = svg.viewBox.baseVal;
  const texts = all("text", svg);
  const boxes = texts.map(inkedBox);
  boxes.forEach((a, i) => {
    const label = `${name}: ${texts[i].textContent}`;
    expect(a.left >= 0 && a.top >= 0 && a.right <= frame.width && a.bottom <= frame.height,
           `${label} leaves the figure`);
    boxes.slice(0, i).forEach((b, j) => {
      expect(a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top,
             `${label} overlaps ${texts[j].textContent}`);
    });
  });
  const pixels = (svg.getAttribute("font-size") * svg.getBoundingClientRect().width) / frame.width;
  expect(pixels >= 7, `${name}: labels are ${pixels} px high`);
}

onload = () => {
  checkSelfContained();
  checkText();
  const figures = all("svg");
  expect(figures.length > 30, "there are few figures");
  figures.forEach(checkFigure);
  // Again in the widest font that a browser may fall back on.
  figures.forEach((svg) => svg.setAttribute("font-family", "DejaVu Serif, serif"));
  figures.forEach(checkFigure);
  parent.postMessage(`width ${innerWidth}: ${faults.join("\n") || "sound"}`, "*");
};
