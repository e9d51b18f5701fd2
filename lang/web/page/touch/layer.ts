// The handles lie in a layer over the solution, so that a new solution does not take one from the hand.

import { element } from "../dom";
import type { Pair } from "./protocol";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function boxOf(figure: Element, layer: Element): Box {
  const { left, top, width, height } = figure.getBoundingClientRect();
  const origin = layer.getBoundingClientRect();
  return { left: left - origin.left, top: top - origin.top, width, height };
}

export function placeAt(knob: HTMLElement, { left, top, width, height }: Box, share: Pair): void {
  knob.style.left = `${String(left + share.x * width)}px`;
  knob.style.top = `${String(top + share.y * height)}px`;
}

const arrows: Record<string, Pair | undefined> = {
  ArrowRight: { x: 1, y: 0 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export interface Gestures {
  /** In pixels from where the pointer went down, to the right and upward. */
  onDrag(distance: Pair): void;
  onStep(steps: Pair): void;
  onRelease(): void;
  onCancel(): void;
}

/** A slider that is moved by mouse, finger or arrow keys. */
export function knobWith(gestures: Gestures): HTMLElement {
  const knob = element("div", { className: "knob", role: "slider", tabIndex: 0 });
  let down: PointerEvent | undefined;
  const end = (then: "onRelease" | "onCancel"): void => {
    down = undefined;
    gestures[then]();
  };
  knob.onpointerdown = (event) => {
    if (event.button === 0 && event.isPrimary) {
      knob.setPointerCapture(event.pointerId);
      down = event;
    }
  };
  knob.onpointermove = ({ pointerId, pageX, pageY }) => {
    if (down?.pointerId === pointerId) {
      gestures.onDrag({ x: pageX - down.pageX, y: down.pageY - pageY });
    }
  };
  knob.onpointerup = knob.onblur = () => {
    end("onRelease");
  };
  knob.onpointercancel = () => {
    end("onCancel");
  };
  knob.onkeydown = (event) => {
    const arrow = event.altKey || down ? undefined : arrows[event.key];
    if (arrow) {
      event.preventDefault();
      const count = event.shiftKey ? 5 : 1;
      gestures.onStep({ x: arrow.x * count, y: arrow.y * count });
    } else if (event.key === "Enter" || event.key === "Escape") {
      end(event.key === "Enter" ? "onRelease" : "onCancel");
    }
  };
  return knob;
}
