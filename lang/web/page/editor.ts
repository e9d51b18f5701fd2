// The editor. Its colours, completions and help all come from the core.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  redo,
  undo,
} from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import {
  Annotation,
  type ChangeSpec,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Text,
  Transaction,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
} from "@codemirror/view";
import { element, withCode } from "./dom";
import { attempt, tell } from "./messages";
import {
  type Choice,
  encoded,
  type NamedFile,
  type Notice,
  type Position,
  type Range,
  type TextFile,
} from "./protocol";
import { Solver } from "./solver";

const helper = new Solver();

function filesOf(text: Text): NamedFile[] {
  return [encoded({ name: "", text: text.toString() })];
}

export function positionOf(text: Text, offset: number): Position {
  const line = text.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

function offsetOf(text: Text, { line, character }: Position): number {
  const { from, to } = text.line(Math.min(line + 1, text.lines));
  return Math.min(from + character, to);
}

function stretchOf(text: Text, { start, end }: Range): { from: number; to: number } {
  return { from: offsetOf(text, start), to: offsetOf(text, end) };
}

function helpBox(meaning: string, code: string): HTMLElement {
  const example = code === "" ? [] : [element("code", { className: "example" }, code)];
  return element("div", { className: "help" }, withCode(meaning), ...example);
}

function completionOf(choice: Choice, rank: number): Completion {
  const completion: Completion = {
    label: choice.text,
    sortText: String(rank).padStart(6, "0"),
    boost: choice.kind === "function" ? -1 : 0,
    info: choice.meaning === "" ? undefined : () => helpBox(choice.meaning, choice.example),
  };
  return choice.takesArgument
    ? snippetCompletion(choice.text + "(${})${}", completion)
    : completion;
}

async function complete(
  { state, pos, explicit }: CompletionContext,
  files: NamedFile[],
): Promise<CompletionResult | null> {
  const position = positionOf(state.doc, pos);
  const { range, choices, isFinished } = await helper.ask("complete", { position }, files);
  const { from } = stretchOf(state.doc, range);
  const typed = state.sliceDoc(from, pos);
  // After a whole word, Enter must end the line.
  if (!explicit && (typed === "" || isFinished || choices.some(({ text }) => text === typed))) {
    return null;
  }
  const fitting = choices.filter(({ text }) => text.toLowerCase().startsWith(typed.toLowerCase()));
  return { from, options: fitting.map(completionOf) };
}

async function helpAt({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  const position = positionOf(state.doc, offset);
  const { help } = await helper.ask("hover", { position }, filesOf(state.doc));
  if (help === null) {
    return null;
  }
  const { from, to } = stretchOf(state.doc, help.range);
  return {
    pos: from,
    end: to,
    above: true,
    create: () => ({ dom: helpBox(help.meaning, help.code) }),
  };
}

/** The same help, for whoever has no mouse. */
function tellHelp(view: EditorView): boolean {
  attempt(async () => {
    const position = positionOf(view.state.doc, view.state.selection.main.head);
    const { help } = await helper.ask("hover", { position }, filesOf(view.state.doc));
    tell(help ? `${help.meaning} ${help.code}` : "There is no help on this word.");
  });
  return true;
}

const recolour = StateEffect.define<DecorationSet>();
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) =>
    effects.find((effect) => effect.is(recolour))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Whether the core has coloured a number at this place, or just before it. */
export function isNumberAt(state: EditorState, offset: number): boolean {
  let found = false;
  state.field(colours).between(offset, offset, (_from, _to, { spec }) => {
    found ||= (spec as { class: string }).class === "is-number";
  });
  return found;
}

/** The least change that gives the text, so that the cursor and the colours keep their places. */
function changeTo(text: string, old: string): ChangeSpec {
  const shorter = Math.min(text.length, old.length);
  let [from, kept] = [0, 0];
  while (from < shorter && text[from] === old[from]) {
    from++;
  }
  while (kept < shorter - from && text.at(-1 - kept) === old.at(-1 - kept)) {
    kept++;
  }
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}

/** Marks each change of a drag after its first. */
const goesOn = Annotation.define<boolean>();

export interface EditorHost {
  onEdit(text: string): void;
  /** The file that is being edited, and those that it may use. */
  files(): NamedFile[];
  extensions: Extension;
}

export class Editor {
  private readonly view: EditorView;
  /** Of the files that were shown before, each with what can be undone in it. */
  private readonly states = new Map<string, EditorState>();
  private name?: string;
  private colouring = false;

  constructor(
    parent: HTMLElement,
    private readonly host: EditorHost,
  ) {
    this.view = new EditorView({ parent });
    this.view.scrollDOM.tabIndex = -1;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  load({ name, text }: TextFile): void {
    if (this.name !== undefined) {
      this.states.set(this.name, this.view.state);
    }
    // A file that has been renamed is the one on show.
    const earlier = [this.states.get(name), this.states.get(this.name ?? "")].find(
      (state) => state?.doc.toString() === text,
    );
    this.name = name;
    this.view.setState(earlier ?? EditorState.create({ doc: text, extensions: this.extensions() }));
    attempt(() => this.colour());
  }

  /** Shows a change that was made elsewhere, which cannot be undone here. */
  follow({ name, text }: TextFile): void {
    this.name = name;
    const annotations = [Transaction.addToHistory.of(false), Transaction.remote.of(true)];
    if (text !== this.text) {
      this.view.dispatch({ changes: changeTo(text, this.text), annotations });
    }
  }

  /** A function that rewrites the text. All that it does is undone in one step. */
  beginRewriting(): (text: string) => void {
    const time = Transaction.time.of(Date.now());
    let joins: Annotation<unknown> = isolateHistory.of("before");
    return (text) => {
      if (text !== this.text) {
        this.view.dispatch({ changes: changeTo(text, this.text), annotations: [time, joins] });
        joins = goesOn.of(true);
      }
    };
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  underline(notices: Notice[]): void {
    const text = this.view.state.doc;
    const diagnostics = notices.map((notice): Diagnostic => ({
      ...stretchOf(text, notice.range),
      severity: notice.severity,
      message: notice.message,
      renderMessage: () => withCode([notice.message, ...notice.hints].join("\n")),
      actions: notice.fixes.map((fix) => ({
        name: fix.title.replaceAll("`", ""),
        apply: (view) => {
          if (view.state.doc === text) {
            this.replace(fix.range, fix.text);
          }
        },
      })),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  replace(range: Range, insert: string): void {
    const { from, to } = stretchOf(this.view.state.doc, range);
    this.view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
    });
    this.view.focus();
  }

  select(range: Range): void {
    const { from, to } = stretchOf(this.view.state.doc, range);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  private extensions(): Extension {
    return [
      this.host.extensions,
      lineNumbers(),
      history({ joinToEvent: (change, isAdjacent) => change.annotation(goesOn) ?? isAdjacent }),
      colours,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The problem file", tabindex: "0" }),
      // The core ends a line at these too.
      EditorView.clipboardInputFilter.of((text) => text.replace(/[\u2028\u2029]/g, "\n")),
      autocompletion({ override: [(place) => complete(place, this.host.files())], icons: false }),
      hoverTooltip(helpAt, { hideOnChange: true }),
      keymap.of([{ key: "F1", run: tellHelp }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (!docChanged) {
          return;
        }
        if (!transactions.some((change) => change.annotation(Transaction.remote))) {
          this.host.onEdit(state.doc.toString());
        }
        attempt(() => this.colour());
      }),
    ];
  }

  private async colour(): Promise<void> {
    if (this.colouring) {
      return;
    }
    this.colouring = true;
    const text = this.view.state.doc;
    const reply = await helper.ask("colour", {}, filesOf(text)).finally(() => {
      this.colouring = false;
    });
    if (text !== this.view.state.doc) {
      return this.colour();
    }
    const marks = reply.colours.map(([line, start, end, kind]) =>
      Decoration.mark({ class: `is-${kind}` }).range(
        offsetOf(text, { line, character: start }),
        offsetOf(text, { line, character: end }),
      ),
    );
    this.view.dispatch({ effects: recolour.of(Decoration.set(marks)) });
  }
}
