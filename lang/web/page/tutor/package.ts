// The page of a course package: the tutor alone, for the problems that the lecturer put into it.

import { byId, onClick, reachScrollersSoon } from "../dom";
import { loadFont } from "../font";
import { attempt } from "../messages";
import { encoded, type TextFile } from "../protocol";
import { storedData } from "../stored";
import { CourseSite } from "./course_site";
import { LessonView } from "./lesson_view";
import { nameFor, showPractice } from "./practice";
import type { Rules } from "./protocol";
import { Scorm } from "./scorm";

interface Assignment {
  files: TextFile[];
  seed: string;
  rules: Rules;
}

async function openProblems(): Promise<void> {
  const assignment = JSON.parse(byId("assignment", HTMLScriptElement).text) as Assignment;
  const files = assignment.files.map(encoded);
  const place = byId("practice", HTMLElement);
  const scorm = Scorm.find();
  const site = scorm && CourseSite.start(scorm, assignment.rules, assignment.seed);
  if (site === undefined) {
    return showPractice(place, files, nameFor(files), scorm ? "site failed" : "no site");
  }
  const view = new LessonView(files, site);
  place.replaceChildren(view.holder);
  onClick("site-leave", () => {
    void view.inTurn(() => {
      site.leave();
    });
  });
  // The attempt was ended when the page was left, so a page that comes back starts another.
  window.addEventListener("pageshow", ({ persisted }) => {
    if (persisted) {
      location.reload();
    }
  });
  return view.refresh();
}

attempt(async () => {
  await openProblems();
  byId("loading", HTMLElement).hidden = true;
});
attempt(loadFont);
window.addEventListener("resize", reachScrollersSoon);
byId("libraries", HTMLDetailsElement).addEventListener("toggle", () => {
  attempt(async () => {
    const notices = byId("notices-of-libraries", HTMLElement);
    notices.innerHTML ||= await storedData<string>("notices-data");
  });
});
