// The bar that says what has just happened, or why it could not.

import { byId, onClick } from "./dom";
import { Refusal } from "./protocol";
import { Stopped } from "./solver";

const bar = byId("message", HTMLElement);
let timer = 0;
let isRefusal = false;

function show(text: string, isFault: boolean): void {
  clearTimeout(timer);
  isRefusal = false;
  byId("message-text", HTMLElement).textContent = text;
  bar.classList.toggle("fault", isFault);
  bar.classList.toggle("empty", text === "");
}

export function tell(text: string): void {
  show(text, false);
  timer = window.setTimeout(() => {
    show("", false);
  }, 8000);
}

export function complain(error: unknown): void {
  if (!(error instanceof Stopped)) {
    show(error instanceof Error ? error.message : String(error), true);
    isRefusal = error instanceof Refusal;
  }
}

/** What the core refused was the text as it stood before an edit. */
export function dismissRefusal(): void {
  if (isRefusal) {
    show("", false);
  }
}

/** Runs what the user asked for, and shows any refusal. */
export function attempt(action: () => Promise<void>): void {
  action().catch(complain);
}

onClick("message-close", () => {
  show("", false);
});
