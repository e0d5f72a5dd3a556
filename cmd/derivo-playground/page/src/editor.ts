// An editor that knows no language. It is told what to colour and what to underline.

import { defaultKeymap, history, historyKeymap, insertNewlineKeepIndent } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Annotation, Compartment, EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { Places } from "./bytes";
import { make, sentence } from "./dom";
import type { Annotations, Stretch } from "./protocol";
import { editorPhrases, locale, say, type Word } from "./words";

/** Some decorations, which stay until they are replaced. An edit either moves them with the text, or ends them. */
function layer(outlivesEdits: boolean) {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, change) =>
      change.effects.find((effect) => effect.is(replace))?.value ??
      (change.docChanged && !outlivesEdits ? Decoration.none : old.map(change.changes)),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { replace, field };
}

const colours = layer(true);
const highlight = layer(false);
const wording = new Compartment();
const fromPage = Annotation.define<true>();

export interface Listeners {
  onEdit(text: string): void;
  onMove?(): void;
  onJump?(): void;
}

export class Editor {
  private readonly view: EditorView;
  private knownPlaces: Places | null = null;
  private locale = locale;

  constructor(
    parent: HTMLElement,
    private readonly label: Word,
    private readonly listeners: Listeners,
  ) {
    this.view = new EditorView({ parent, state: this.stateOf("") });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.places.offsetOf(this.view.state.selection.main.head);
  }

  /** Returns LINE:COLUMN, with the column in characters. */
  get cursorPosition(): string {
    const cursor = this.view.state.selection.main.from;
    const line = this.view.state.doc.lineAt(cursor);
    return `${line.number}:${Array.from(line.text.slice(0, cursor - line.from)).length + 1}`;
  }

  /** Another text starts a new history, so that undo cannot bring one piece of work into another. */
  show(text: string): void {
    if (text === this.text) return;
    this.knownPlaces = null;
    this.view.setState(this.stateOf(text));
  }

  annotate({ styles, marks }: Annotations): void {
    if (this.locale !== locale) this.view.dispatch({ effects: wording.reconfigure(this.phrases()) });
    const ranges = Object.entries(styles).flatMap(([style, ends]) => {
      const decoration = Decoration.mark({ class: style });
      const indices = ends.map((offset) => this.places.indexOf(offset));
      return indices.flatMap((from, i) => (i % 2 === 0 && from < (indices[i + 1] ?? 0) ? decoration.range(from, indices[i + 1]) : []));
    });
    const diagnostics = marks.map((mark) => ({
      ...this.indices(mark),
      severity: mark.severity,
      source: mark.rule,
      message: mark.message,
      renderMessage: () => make("span", {}, ...sentence(mark.message)),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), { effects: colours.replace.of(Decoration.set(ranges, true)) });
  }

  /** Marks a phrase, or none. It scrolls only the editor, since on a phone the page would jump away from the tree. */
  light(stretch: Stretch | null): void {
    const { from, to } = this.indices(stretch ?? { from: 0, to: 0 });
    this.view.dispatch({
      effects: highlight.replace.of(Decoration.set(from < to ? Decoration.mark({ class: "lit" }).range(from, to) : [])),
    });
    const { top, bottom } = this.view.lineBlockAt(from);
    const box = this.view.scrollDOM;
    if (from < to && (top < box.scrollTop || bottom > box.scrollTop + box.clientHeight)) box.scrollTop = top - box.clientHeight / 3;
  }

  goTo(stretch: Stretch): void {
    this.view.dispatch({ selection: { anchor: this.indices(stretch).from }, scrollIntoView: true, annotations: fromPage.of(true) });
    this.view.focus();
  }

  private phrases(): Extension {
    this.locale = locale;
    return EditorState.phrases.of(editorPhrases());
  }

  private get places(): Places {
    this.knownPlaces ??= new Places(this.text);
    return this.knownPlaces;
  }

  private indices({ from, to }: Stretch): Stretch {
    return { from: this.places.indexOf(from), to: this.places.indexOf(to) };
  }

  private stateOf(doc: string): EditorState {
    const jump = () => {
      this.listeners.onJump?.();
      return true;
    };
    const onUpdate = EditorView.updateListener.of((update) => {
      if (update.docChanged) {
        this.knownPlaces = null;
        this.listeners.onEdit(this.text);
      } else if (update.selectionSet && !update.transactions.some((change) => change.annotation(fromPage))) {
        this.listeners.onMove?.();
      }
    });
    // Tab is left alone, so that it leaves the editor as it does any other field.
    const keys = [
      { key: "Mod-Enter", run: jump },
      { key: "Enter", run: insertNewlineKeepIndent },
      ...defaultKeymap,
      ...historyKeymap,
      ...lintKeymap,
      ...searchKeymap,
    ];
    const label = EditorView.contentAttributes.of(() => ({ "aria-label": say(this.label) }));
    return EditorState.create({
      doc,
      extensions: [lineNumbers(), history(), keymap.of(keys), colours.field, highlight.field, onUpdate, label, wording.of(this.phrases())],
    });
  }
}
