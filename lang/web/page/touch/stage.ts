// The card on which a drag is shown: the figure with its line of thrust, a diagram, and the answers.

import morphdom from "morphdom";
import { element, withCode } from "../dom";
import { boxOf } from "./layer";
import type { Moved } from "./protocol";

/** In pixels: to the left of the figure, and below it. */
const roomForAnswers = 280;
const roomForOutcome = 200;

/** Only what differs is changed, so that only that is laid out again. */
function patch(holder: HTMLElement, html: string): void {
  morphdom(holder, element("div", { innerHTML: html }), {
    childrenOnly: true,
    onBeforeElUpdated: (shown, fresh) => !shown.isEqualNode(fresh),
  });
}

export class Stage {
  private readonly figure = element("div", { className: "stage-figure" });
  private readonly reason = element("p", { className: "stage-reason", role: "status" });
  private readonly outcome = element("div", { className: "stage-outcome" });
  private readonly card = element("div", { id: "stage", hidden: true });

  constructor(private readonly layer: HTMLElement) {
    this.card.append(
      this.figure,
      element("div", { className: "stage-side" }, this.reason, this.outcome),
    );
    layer.prepend(this.card);
  }

  /** It is to cover this figure exactly; or, with none, to float in a corner of the window. */
  prepare(over?: Element): void {
    const box = over && boxOf(over, this.layer);
    this.card.classList.toggle("afloat", box === undefined);
    const { top = 0, bottom = 0 } = over?.getBoundingClientRect() ?? {};
    const isLow = innerHeight - bottom < roomForOutcome && top > roomForOutcome;
    this.card.classList.toggle("outcome-above", isLow);
    this.card.classList.toggle("answers-beside", !isLow && (box?.left ?? 0) >= roomForAnswers);
    for (const side of ["left", "top", "width", "height"] as const) {
      this.card.style.setProperty(`--${side}`, `${String(box?.[side] ?? 0)}px`);
    }
    this.figure.replaceChildren(...(over ? [over.cloneNode(true)] : []));
    this.outcome.replaceChildren();
  }

  show({ glance, reason }: Moved): void {
    if (glance) {
      patch(this.figure, glance.figure);
      patch(this.outcome, glance.outcome);
    }
    this.reason.replaceChildren(...(reason ? [withCode(`No solution here: ${reason}.`)] : []));
    this.card.classList.toggle("refused", !glance);
    this.card.hidden = false;
  }

  close(): void {
    this.card.hidden = true;
  }
}
