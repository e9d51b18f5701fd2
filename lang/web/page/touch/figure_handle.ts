// A handle in the problem's figure: a load, a section, the hinge, the crown or support B.

import { Drag, type DragHost } from "./drag";
import { type Box, boxOf, knobWith, placeAt } from "./layer";
import type { Handle, Pair, Place } from "./protocol";

const still = { x: 0, y: 0 };

export interface HandleInFigure {
  problem: number;
  handle: Handle;
  place?: Place;
  /** The text that it was found in. */
  text: string;
  figure(): Element | undefined;
}

export class FigureHandle {
  readonly knob: HTMLElement;
  private drag?: Drag;
  private box?: Box;
  private steps = still;

  constructor(
    private readonly host: DragHost,
    private readonly layer: HTMLElement,
    private found: HandleInFigure,
  ) {
    this.knob = knobWith({
      onDrag: ({ x, y }) => {
        const drag = this.hold();
        const width = this.box?.width ?? 1;
        drag?.move({ distance: { x: x / width, y: y / width }, steps: still });
      },
      onStep: ({ x, y }) => {
        const drag = this.hold();
        this.steps = { x: this.steps.x + x, y: this.steps.y + y };
        drag?.move({ distance: still, steps: this.steps });
      },
      onRelease: () => void this.release(),
      onCancel: () => {
        this.drag?.cancel();
        void this.release();
      },
    });
    this.knob.addEventListener("keydown", (event) => {
      const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
      if (key === "z" || key === "y") {
        event.preventDefault();
        void this.release().then(() => {
          host.editor[key === "y" || event.shiftKey ? "redo" : "undo"]();
        });
      }
    });
  }

  update(found: HandleInFigure): void {
    this.found = found;
    const { label, sliders } = found.handle;
    const [first] = sliders;
    this.knob.title = this.knob.ariaLabel = label;
    this.knob.ariaOrientation = first?.isVertical ? "vertical" : "horizontal";
    this.knob.dataset.moves = sliders.length > 1 ? "freely" : this.knob.ariaOrientation;
    this.knob.ariaValueMin = String(first?.least);
    this.knob.ariaValueMax = String(first?.most);
    this.knob.ariaValueNow = String(first?.start);
    this.knob.ariaValueText = sliders
      .map(({ start, unit }) => `${String(Number(start.toPrecision(6)))} ${unit}`)
      .join(", ");
  }

  place(): void {
    const figure = this.found.figure();
    if (figure) {
      this.box = boxOf(figure, this.layer);
      placeAt(this.knob, this.box, this.found.handle.at);
    }
  }

  /** There is nothing to hold while the figure is that of an older text. */
  private hold(): Drag | undefined {
    const { problem, handle, place, text } = this.found;
    if (this.drag === undefined && text === this.host.editor.text) {
      this.steps = still;
      this.place();
      this.host.stage.prepare(this.found.figure());
      this.knob.classList.add("held");
      this.drag = new Drag(this.host, { problem, handle, place }, ({ value, values, distance }) => {
        this.knob.ariaValueNow = String(value);
        this.knob.ariaValueText = values;
        this.follow(distance);
      });
    }
    return this.drag;
  }

  private follow({ x, y }: Pair): void {
    const { at } = this.found.handle;
    if (this.box) {
      const { width, height } = this.box;
      placeAt(this.knob, this.box, { x: at.x + x, y: at.y - (y * width) / height });
    }
  }

  async release(): Promise<void> {
    const drag = this.drag;
    this.drag = undefined;
    await drag?.letGo();
    this.knob.classList.remove("held");
  }
}
