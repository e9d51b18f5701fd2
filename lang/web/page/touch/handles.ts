// Keeps the handles over the figures of the solution that is on show.

import type { DragHost } from "./drag";
import { FigureHandle } from "./figure_handle";
import type { Stop } from "./protocol";
import { SlidingLoad } from "./sliding_load";
import { quickSolver, problemsIn, type Solution } from "./solution";

export class Handles {
  /** By problem and label, so that a handle keeps the focus from one solution to the next. */
  private handles = new Map<string, FigureHandle>();
  private loads: SlidingLoad[] = [];

  constructor(
    private readonly host: DragHost,
    private readonly sheet: HTMLElement,
    private readonly layer: HTMLElement,
  ) {
    let width = 0;
    new ResizeObserver(([change]) => {
      // A phone has been turned, say, and the figure is no longer where it was taken hold of.
      if (change?.contentRect.width !== width) {
        width = change?.contentRect.width ?? 0;
        this.handles.forEach((handle) => void handle.release());
      }
      this.place();
    }).observe(sheet);
  }

  /** With no solution there are none. */
  show(solution?: Solution): void {
    const earlier = this.handles;
    this.handles = new Map();
    for (const part of this.loads.splice(0).flatMap((load) => load.parts)) {
      part.remove();
    }
    solution?.problems.forEach(({ handles, place, lines }, problem) => {
      const { text, files, seed, detail } = solution;
      const figureAt = (index: number) => (): Element | undefined =>
        problemsIn(this.sheet)[problem]?.querySelectorAll("figure > svg")[index];
      for (const handle of handles) {
        const key = `${String(problem)} ${handle.label}`;
        const found = { problem, handle, place, text, figure: figureAt(0) };
        const kept = earlier.get(key) ?? new FigureHandle(this.host, this.layer, found);
        earlier.delete(key);
        kept.update(found);
        this.handles.set(key, kept);
      }
      lines.forEach(({ figure, at }, line) => {
        const stops = async (): Promise<Stop[]> =>
          (await quickSolver.ask("slide", { seed, detail, problem, line }, files)).stops;
        this.loads.push(new SlidingLoad(this.layer, { at, figure: figureAt(figure), stops }));
      });
    });
    for (const { knob } of earlier.values()) {
      knob.remove();
    }
    const knobs = [...this.handles.values()].map(({ knob }) => knob);
    this.layer.append(
      ...knobs.filter((knob) => !knob.isConnected),
      ...this.loads.flatMap((load) => load.parts),
    );
    this.place();
  }

  private place(): void {
    if (!this.layer.classList.contains("holding")) {
      for (const each of [...this.handles.values(), ...this.loads]) {
        each.place();
      }
    }
  }
}
