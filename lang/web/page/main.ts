// The page: five views on one workspace, chosen by the address's `#`. It holds no mechanics, no
// wording of a solution and no marking; all of those are the core's, which runs in workers.

import { byId, onClick, reachScrollersSoon } from "./dom";
import { loadFont } from "./font";
import { readLink } from "./links";
import { attempt, complain } from "./messages";
import { encoded, type TextFile } from "./protocol";
import { storedData, storedText } from "./stored";
import { nameFor, showPractice } from "./tutor/practice";
import { setUpForm, showForm } from "./views/form";
import { showGallery } from "./views/gallery";
import { addFiles, listFiles, setUpKeeping } from "./views/keep";
import { showManual } from "./views/manual";
import { TeachView } from "./views/teach";
import { WriteView } from "./views/write";
import { Workspace } from "./workspace";

const views = ["write", "examples", "new", "practise", "teach", "about"] as const;
type View = (typeof views)[number];

const starter = JSON.parse(byId("starter-data", HTMLScriptElement).text) as TextFile;
const workspace = new Workspace(starter);
const writeView = new WriteView(workspace);
const teachView = new TeachView(workspace);
/** Nothing is solved for the editor while a student has only a practice link. */
let editorIsCurrent = false;
let galleryScroll = 0;

function refreshEditor(): void {
  if (!editorIsCurrent && document.body.dataset.view === "write") {
    editorIsCurrent = true;
    // The build has solved the starter, so a first visit does not wait for the core to start.
    const solved = workspace.current.text === starter.text;
    writeView.load(
      solved ? (JSON.parse(byId("starter-solution", HTMLScriptElement).text) as string) : "",
    );
  }
}

function show(view: View): void {
  galleryScroll = document.body.dataset.view === "examples" ? window.scrollY : galleryScroll;
  document.body.dataset.view = view;
  for (const each of views) {
    byId(`view-${each}`, HTMLElement).hidden = each !== view;
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>("header nav a")) {
    link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  }
  refreshEditor();
  reachScrollersSoon();
  window.scrollTo(0, view === "examples" ? galleryScroll : 0);
}

function write(file: TextFile, borrowed: boolean): void {
  addFiles(workspace, [{ name: workspace.freeName(file.name), text: file.text }], borrowed);
  location.hash = "write";
}

function borrow(example: TextFile): void {
  write(example, true);
}

function followAddress(): void {
  let link: ReturnType<typeof readLink>;
  try {
    link = readLink(location.hash);
  } catch (error) {
    complain(error);
  }
  document.body.classList.toggle("only-practice", link?.kind === "practise");
  if (link?.kind === "source") {
    addFiles(workspace, link.files, true, link.seed);
    // A reload must show the edits, and not the link again.
    history.replaceState(null, "", "#write");
  }
  const view =
    link?.kind === "practise"
      ? "practise"
      : views.find((each) => location.hash.split("/")[0] === `#${each}`);
  if (view === "practise") {
    const files = link?.files.map(encoded) ?? workspace.files;
    const name = link ? nameFor(files) : workspace.current.name;
    void showPractice(byId("practice", HTMLElement), files, name);
  } else if (view === "examples") {
    attempt(() => showGallery(borrow));
  } else if (view === "new") {
    showForm();
  } else if (view === "about") {
    attempt(async () => {
      (await showManual(location.hash, borrow))?.scrollIntoView();
      const notices = byId("notices-of-libraries", HTMLElement);
      notices.innerHTML ||= await storedData<string>("notices-data");
    });
  } else if (view === "teach") {
    teachView.show();
  }
  show(view ?? "write");
}

function showNames(): void {
  listFiles(workspace);
  byId("set-file", HTMLElement).textContent = workspace.current.name;
}

function setUp(): void {
  workspace.onSwitch = () => {
    showNames();
    editorIsCurrent = false;
    refreshEditor();
  };
  workspace.onChange = () => {
    showNames();
    editorIsCurrent &&= document.body.dataset.view === "write";
    if (editorIsCurrent) {
      // It may be called from within an edit, during which the editor takes no other change.
      queueMicrotask(writeView.follow.bind(writeView));
    }
  };
  workspace.onSwitch();
  attempt(loadFont);
  history.scrollRestoration = "manual";
  setUpKeeping(workspace);
  setUpForm((text) => {
    write({ name: "problem.arch", text }, false);
  });
  onClick("skip", () => {
    byId("main", HTMLElement).focus();
  });
  window.addEventListener("resize", reachScrollersSoon);
  window.addEventListener("hashchange", () => {
    followAddress();
    byId("main", HTMLElement).focus({ preventScroll: true });
  });
  followAddress();
}

// Any problem but the starter waits for the core, which is then read and sent off first.
if (workspace.current.text === starter.text && !location.hash.includes("=")) {
  setUp();
} else {
  void storedText("core").then(setUp);
}
