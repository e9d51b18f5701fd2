// A report that is replaced at each keystroke. Only what differs is changed, so that only that is
// laid out again, and the steps that are in sight are changed a frame before the others.

import morphdom from "morphdom";
import { element, reachScrollersSoon } from "./dom";

/** In milliseconds. */
const pauseForAFrame = 40;
let latest = "";

function patch(holder: Element, html: string): void {
  morphdom(holder, element("div", { innerHTML: html }), {
    childrenOnly: true,
    onBeforeElUpdated: (shown, fresh) =>
      !fresh.hasAttribute("data-later") && !shown.isEqualNode(fresh),
  });
}

function isInSight(part: Element): boolean {
  const { top, bottom } = part.getBoundingClientRect();
  return bottom > 0 && top < window.innerHeight;
}

export function updateReport(holder: HTMLElement, html: string): void {
  latest = html;
  const inSight = [...holder.querySelectorAll("section")].map(isInSight);
  let steps = 0;
  const urgent = html.replace(/<section.*?<\/section>/gs, (step) =>
    inSight[steps++] ? step : "<section data-later></section>",
  );
  const sameSteps = steps === inSight.length;
  patch(holder, sameSteps ? urgent : html);
  setTimeout(() => {
    if (sameSteps && latest === html) {
      patch(holder, html);
    }
    reachScrollersSoon();
  }, pauseForAFrame);
}
