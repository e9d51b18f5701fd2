// The examples, by their figures. The build draws those, so the gallery opens at once.

import { button, byId, element, showReport } from "../dom";
import type { TextFile } from "../protocol";

export interface Example extends TextFile {
  topic: string;
  title: string;
  /** SVG. */
  figure: string;
}

export function showGallery(choose: (example: TextFile) => void): void {
  const gallery = byId("gallery", HTMLElement);
  if (gallery.hasChildNodes()) {
    return;
  }
  const examples = JSON.parse(byId("examples-data", HTMLScriptElement).text) as Example[];
  const cardFor = (example: Example): HTMLElement => {
    const card = button(showReport(element("span", { ariaHidden: "true" }), example.figure), () => {
      choose(example);
    });
    card.append(example.title);
    return element("li", {}, card);
  };
  for (const topic of new Set(examples.map((example) => example.topic))) {
    const cards = examples.filter((example) => example.topic === topic).map(cardFor);
    gallery.append(element("h2", {}, topic), element("ul", {}, ...cards));
  }
}
