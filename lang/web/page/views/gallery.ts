// The examples, by their figures. The build draws those, so the gallery does not wait for the core.

import { button, byId, element, showReport } from "../dom";
import type { TextFile } from "../protocol";
import { scoreOf, wordsOf } from "../search";
import { storedData } from "../stored";

export interface Example extends TextFile {
  topic: string;
  title: string;
  /** SVG. */
  figure: string;
}

let filled: Promise<void> | undefined;

async function fill(choose: (example: TextFile) => void): Promise<void> {
  const examples = await storedData<Example[]>("examples-data");
  const cardFor = (example: Example): HTMLElement => {
    const card = button(showReport(element("span", { ariaHidden: "true" }), example.figure), () => {
      choose(example);
    });
    card.append(example.title);
    return element("li", {}, card);
  };
  const topics = [...new Set(examples.map(({ topic }) => topic))].map((topic) => {
    const cards = examples
      .filter((example) => example.topic === topic)
      .map((example) => ({ text: `${topic} ${example.text}`, item: cardFor(example) }));
    const list = element("ul", {}, ...cards.map(({ item }) => item));
    return { cards, part: element("div", {}, element("h2", {}, topic), list) };
  });
  byId("gallery", HTMLElement).append(...topics.map(({ part }) => part));

  const search = byId("gallery-search", HTMLInputElement);
  const narrow = (): void => {
    const words = wordsOf(search.value);
    let count = 0;
    for (const { cards, part } of topics) {
      for (const { text, item } of cards) {
        item.hidden = words.length > 0 && scoreOf(words, text) === 0;
        count += Number(!item.hidden);
      }
      part.hidden = cards.every(({ item }) => item.hidden);
    }
    byId("gallery-count", HTMLElement).textContent =
      words.length === 0 ? "" : `${String(count)} of ${String(examples.length)} examples`;
  };
  search.addEventListener("input", narrow);
  narrow();
}

export function showGallery(choose: (example: TextFile) => void): Promise<void> {
  return (filled ??= fill(choose));
}
