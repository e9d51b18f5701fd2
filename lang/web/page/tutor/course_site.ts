// A student's attempt on a course site: their work and mark go there until it has accepted them.

import { byId, onClick } from "../dom";
import type { Keeper } from "./lesson_view";
import type { Rules, TutorReply, Visit } from "./protocol";
import type { Scorm } from "./scorm";

// In milliseconds. A site's commit holds up the page, so typing waits for a pause.
const pauseInTyping = 2500;
const firstWait = 2000;
const longestWait = 30_000;

type State = "accepted" | "refused" | "left";

function asTimespan(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [
    Math.min(Math.floor(seconds / 3600), 9999),
    Math.floor(seconds / 60) % 60,
    seconds % 60,
  ];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export class CourseSite implements Keeper {
  private saved: string;
  private latest?: TutorReply;
  private state: State = "accepted";
  private isUnsent = false;
  private wait = firstWait;
  private timer = 0;
  private readonly own: Visit;

  /** Undefined if the site does not start the attempt, or does not say whose it is. */
  static start(scorm: Scorm, rules: Rules, seed: string): CourseSite | undefined {
    // A site that has started it already answers "false", and goes on working.
    scorm.does("LMSInitialize");
    const student = scorm.get("cmi.core.student_id");
    return student !== "" && scorm.set("cmi.core.exit", "suspend")
      ? new CourseSite(scorm, { rules, seed, student })
      : undefined;
  }

  private constructor(
    private readonly scorm: Scorm,
    visit: Omit<Visit, "setting">,
  ) {
    const setting = scorm.get("cmi.core.credit") === "no-credit" ? "review" : "site";
    this.own = { ...visit, setting, markOnSite: Number(scorm.get("cmi.core.score.raw")) || 0 };
    this.saved = scorm.get("cmi.suspend_data");
    onClick("site-send", () => this.send());
    window.addEventListener("online", () => this.isUnsent && this.send());
    // A phone may end a hidden page without another word.
    document.addEventListener("visibilitychange", () => this.isUnsent && this.send());
    window.addEventListener("beforeunload", (event) => {
      if (this.isUnsent && !this.send()) {
        event.preventDefault();
      }
    });
    window.addEventListener("pagehide", () => {
      if (this.state !== "left") {
        this.send();
        this.finish();
      }
    });
  }

  visit(): Visit {
    return this.own;
  }

  load(): string {
    return this.saved;
  }

  keep(reply: TutorReply, isUrgent: boolean): void {
    this.saved = reply.saved;
    this.latest = reply;
    this.isUnsent = true;
    if (isUrgent) {
      this.send();
    } else if (this.state === "accepted") {
      this.sendAfter(pauseInTyping);
    }
  }

  /** The attempt is not ended while the site lacks any of it. */
  leave(): void {
    if (this.send() && !this.finish()) {
      this.tell("refused");
      this.sendAfter(firstWait);
    }
  }

  private finish(): boolean {
    this.scorm.set("cmi.core.session_time", asTimespan(performance.now()));
    const isFinished = this.scorm.does("LMSFinish");
    if (isFinished) {
      clearTimeout(this.timer);
      this.isUnsent = false;
      this.tell("left");
    }
    return isFinished;
  }

  private sendAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.send(), milliseconds);
  }

  private send(): boolean {
    clearTimeout(this.timer);
    if (this.latest === undefined || this.state === "left") {
      return false;
    }
    const { saved, percent, isFinal } = this.latest.forSite;
    // Moodle grades by the raw score alone, so that is a percentage.
    const score: Record<string, string> =
      percent === null ? {} : { min: "0", max: "100", raw: String(percent) };
    const outcomes = [
      ...Object.entries(score).map(([part, value]) =>
        this.scorm.set(`cmi.core.score.${part}`, value),
      ),
      this.scorm.set("cmi.core.lesson_status", isFinal ? "completed" : "incomplete"),
      this.scorm.set("cmi.suspend_data", saved),
      this.scorm.does("LMSCommit"),
    ];
    this.isUnsent = outcomes.includes(false);
    if (this.isUnsent) {
      this.sendAfter(this.wait);
    }
    this.wait = this.isUnsent ? Math.min(2 * this.wait, longestWait) : firstWait;
    this.tell(this.isUnsent ? "refused" : "accepted");
    return !this.isUnsent;
  }

  private tell(state: State): void {
    this.state = state;
    const hasMark = (this.latest?.forSite.percent ?? null) !== null;
    const words = this.latest?.words[state === "accepted" && !hasMark ? "ready" : state] ?? "";
    const status = byId("site-status", HTMLElement);
    if (status.textContent !== words) {
      status.textContent = words;
    }
    document.body.dataset.site = state;
  }
}
