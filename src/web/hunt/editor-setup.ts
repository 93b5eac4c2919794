import { indentWithTab } from "@codemirror/commands";
import { HighlightStyle, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp, java } from "@codemirror/legacy-modes/mode/clike";
import { type Diagnostic, lintGutter } from "@codemirror/lint";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import type { CompilerError, Language } from "./types.ts";

const PARSERS = { CSharp: csharp, Java: java };

const theme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", fontVariantLigatures: "none", lineHeight: "1.65" },
  ".cm-content": { padding: "12px 0" },
  ".cm-cursor": { borderLeftColor: "var(--ink)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--muted)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "none" },
  "&.cm-focused .cm-activeLine": { background: "color-mix(in srgb, var(--ink) 4%, transparent)" },
  ".cm-selectionBackground": { background: "color-mix(in srgb, var(--accent) 25%, transparent) !important" },
  ".cm-lintRange-error": { backgroundColor: "var(--bad-wash)" },
  ".cm-tooltip, .cm-panels": { background: "var(--sunken)", color: "var(--ink)", borderColor: "var(--line)" },
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.modifier], color: "var(--code-keyword)" },
  { tag: tags.typeName, color: "var(--code-type)" },
  { tag: [tags.number, tags.atom, tags.bool], color: "var(--code-number)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.comment, color: "var(--muted)" },
]);

/** Left to replace a selection itself, Chromium tries to keep its colours with inline styles, which our CSP refuses. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { from, to } = view.state.selection.main;
    if (inputType !== "insertText" || data === null || from === to) return false;
    const insert = () => view.state.update(view.state.replaceSelection(data), { userEvent: "input.type" });
    const handled = view.state.facet(EditorView.inputHandler).some((handler) => handler(view, from, to, data, insert));
    if (!handled) view.dispatch(insert());
    return true;
  },
});

export function editorExtensions(language: Language, label: string): Extension {
  return [
    lintGutter(),
    basicSetup,
    // The page runs the program on this key; the editor must not also insert a line.
    Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => true }])),
    keymap.of([indentWithTab]),
    indentUnit.of("    "),
    StreamLanguage.define(PARSERS[language]),
    syntaxHighlighting(colours),
    theme,
    EditorView.lineWrapping,
    typeOverSelection,
    EditorView.contentAttributes.of({ "aria-label": `${label}. Press Escape, then Tab, to leave it.` }),
  ];
}

/** An error's place, kept inside the text, which may have changed since it was compiled. */
export function positionOf({ doc }: EditorState, { line, column }: CompilerError): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + Math.max(column - 1, 0), to);
}

export function diagnosticOf(state: EditorState, error: CompilerError): Diagnostic {
  const from = positionOf(state, error);
  const to = state.wordAt(from)?.to ?? Math.min(from + 1, state.doc.lineAt(from).to);
  return { from, to, severity: "error", message: `${error.errorNumber}: ${error.errorText}` };
}
