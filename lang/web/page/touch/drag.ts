// One drag, from taking hold to letting go: each move edits the text, and is shown on the stage.

import type { Editor } from "../editor";
import { complain, tell } from "../messages";
import type { NamedFile } from "../protocol";
import type { Held, Move, Moved } from "./protocol";
import { quickSolver } from "./solution";
import type { Stage } from "./stage";

export interface DragHost {
  editor: Editor;
  stage: Stage;
  files(): NamedFile[];
  seed(): string;
  /** Whether the text has a solution. */
  isSolved(): boolean;
  /** While something is held, the working waits for it to rest. */
  setHeld(isHeld: boolean): void;
}

function afterNextFrame(then: () => void): void {
  requestAnimationFrame(() => setTimeout(then));
}

export class Drag {
  private readonly files: NamedFile[];
  private readonly rewrite: (text: string) => void;
  private readonly startText: string;
  /** Of the position on the stage. */
  private lastText: string;
  /** What the editor has, which may be a frame behind. */
  private writtenText: string;
  private lastSolved?: string;
  private reason?: string;
  private waiting?: Move;
  private working?: Promise<void>;
  private isOver = false;

  constructor(
    private readonly host: DragHost,
    private readonly held: Held,
    private readonly onMoved: (moved: Moved) => void = () => undefined,
  ) {
    this.files = host.files();
    this.rewrite = host.editor.beginRewriting();
    this.writtenText = this.lastText = this.startText = host.editor.text;
    this.lastSolved = host.isSolved() ? this.startText : undefined;
    host.setHeld(true);
  }

  /** Of the moves that come while the core is at work, only the last is made. */
  move(move: Move): void {
    this.waiting = move;
    this.working ??= this.work()
      .catch(complain)
      .finally(() => (this.working = undefined));
  }

  /** A position that has no solution is given up for the last that had one. */
  async letGo(): Promise<void> {
    await this.working;
    if (this.reason !== undefined && this.lastSolved !== undefined && !this.isOver) {
      tell(
        `That has no solution: ${this.reason.replaceAll("`", "")}. It is back where it had one.`,
      );
      this.end(this.lastSolved);
    } else {
      this.end(this.lastText);
    }
  }

  cancel(): void {
    this.end(this.startText);
  }

  private end(text: string): void {
    if (!this.isOver) {
      this.write(text);
      this.isOver = true;
      this.host.setHeld(false);
    }
  }

  /** False once the drag is over, or if anything else has changed the text, which is then kept. */
  private ownsText(): boolean {
    return !this.isOver && this.host.editor.text === this.writtenText;
  }

  private write(text: string): void {
    if (this.ownsText()) {
      this.rewrite((this.writtenText = text));
    }
  }

  private async work(): Promise<void> {
    for (let move = this.waiting; move !== undefined; move = this.waiting) {
      this.waiting = undefined;
      const fields = { ...this.held, move, seed: this.host.seed() };
      const { moved } = await quickSolver.ask("drag", fields, this.files);
      if (moved !== null && this.ownsText()) {
        this.lastText = moved.text;
        this.reason = moved.reason;
        this.lastSolved = moved.glance ? moved.text : this.lastSolved;
        this.host.stage.show(moved);
        this.onMoved(moved);
        // The eye is on the figure, which need not wait while the text is edited, stored and coloured.
        afterNextFrame(() => {
          this.write(this.lastText);
        });
      }
    }
  }
}
