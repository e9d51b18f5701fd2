// The moving load on an influence line. Its position is no datum, so sliding it edits nothing.

import { element } from "../dom";
import { attempt } from "../messages";
import { boxOf, knobWith, placeAt } from "./layer";
import type { Pair, Stop } from "./protocol";

export interface LineInFigure {
  /** Of support A. */
  at: Pair;
  figure(): Element | undefined;
  stops(): Promise<Stop[]>;
}

export class SlidingLoad {
  readonly parts: HTMLElement[];
  private readonly knob: HTMLElement;
  private readonly marks = element("div", { className: "ordinates" });
  private readonly readout = element("p", { className: "readout", hidden: true });
  private stops?: Promise<Stop[]>;
  private stop?: Stop;
  /** Where the pointer took hold, as a share of the figure's width. */
  private heldAt?: number;

  constructor(
    private readonly layer: HTMLElement,
    private readonly line: LineInFigure,
  ) {
    const letGo = (): void => {
      this.heldAt = undefined;
    };
    this.knob = knobWith({
      onDrag: ({ x }) => {
        this.heldAt ??= (this.stop?.grip ?? line.at).x;
        const wanted = this.heldAt + x / (line.figure()?.getBoundingClientRect().width ?? 1);
        this.goTo((stops) => nearest(stops, wanted));
      },
      onStep: ({ x, y }) => {
        this.goTo(
          (stops) => (this.stop ? stops.indexOf(this.stop) : nearest(stops, line.at.x)) + x + y,
        );
      },
      onRelease: letGo,
      onCancel: () => {
        letGo();
        this.readout.hidden = true;
      },
    });
    this.knob.title = this.knob.ariaLabel = "The load on the influence line";
    this.knob.dataset.moves = "horizontal";
    this.knob.ariaValueNow = "0";
    this.parts = [this.marks, this.readout, this.knob];
  }

  place(): void {
    const figure = this.line.figure();
    if (figure) {
      const box = boxOf(figure, this.layer);
      placeAt(this.knob, box, this.stop?.grip ?? this.line.at);
      placeAt(this.marks, box, { x: 0, y: 0 });
      this.marks.style.width = `${String(box.width)}px`;
      this.marks.style.height = `${String(box.height)}px`;
      this.readout.style.top = `${String(box.top + box.height)}px`;
    }
  }

  private goTo(choose: (stops: Stop[]) => number): void {
    attempt(async () => {
      const stops = await (this.stops ??= this.line.stops());
      const stop = (this.stop = stops[Math.max(0, Math.min(stops.length - 1, choose(stops)))]);
      if (stop === undefined) {
        return;
      }
      this.knob.ariaValueMin = String(stops[0]?.position);
      this.knob.ariaValueMax = String(stops.at(-1)?.position);
      this.knob.ariaValueNow = String(stop.position);
      this.knob.ariaValueText = stop.text;
      const path = stop.ordinates.map(
        ([foot, tip]) => `M${[foot.x, foot.y, tip.x, tip.y].join(" ")}`,
      );
      this.marks.innerHTML = `<svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true"><path d="${path.join("")}"/></svg>`;
      this.readout.innerHTML = stop.html;
      this.readout.hidden = false;
      this.place();
    });
  }
}

function nearest(stops: Stop[], share: number): number {
  const distances = stops.map(({ grip }) => Math.abs(grip.x - share));
  const least = Math.min(...distances);
  // A long load has several stops at each edge of the figure, and the outermost is meant.
  return share > 0.5 ? distances.lastIndexOf(least) : distances.indexOf(least);
}
