import { isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Segments } from "../shared/widgets.tsx";
import { diagnosticOf, editorExtensions, positionOf } from "./editor-setup.ts";
import type { CompilerError, Exploration, Language, Source } from "./types.ts";

export const LANGUAGE_NAMES = { CSharp: "C#", Java: "Java" };

interface EditorProps {
  label: string;
  source: Source;
  onChange(source: Source): void;
  /** Its compile errors are marked. */
  status?: Exploration;
  /** The cursor goes to this error whenever the object changes. */
  jump?: CompilerError;
}

export function Editor({ label, source, onChange, status, jump }: EditorProps) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const shown = useRef(source.text);
  const notify = useRef(onChange);
  notify.current = onChange;

  useLayoutEffect(() => {
    // In a shadow root CodeMirror adopts its styles in place of writing a <style>, which our CSP would refuse.
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: "open" });
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged || state.doc.toString() === shown.current) return;
      shown.current = state.doc.toString();
      notify.current({ language: source.language, text: shown.current });
    });
    shown.current = source.text;
    const extensions = [editorExtensions(source.language, label), listener];
    view.current = new EditorView({ doc: source.text, extensions, parent: root, root });
    return () => view.current!.destroy();
  }, [source.language, label]);

  useLayoutEffect(() => {
    if (source.text === shown.current) return;
    shown.current = source.text;
    view.current!.dispatch({
      changes: { from: 0, to: view.current!.state.doc.length, insert: source.text },
      annotations: isolateHistory.of("full"),
    });
  }, [source.text]);

  useLayoutEffect(() => {
    const { state } = view.current!;
    const errors = status?.kind === "CompilationError" ? status.errors : [];
    view.current!.dispatch(
      setDiagnostics(
        state,
        errors.map((error) => diagnosticOf(state, error)),
      ),
    );
  }, [status]);

  useEffect(() => {
    if (!jump) return;
    view.current!.dispatch({ selection: { anchor: positionOf(view.current!.state, jump) }, scrollIntoView: true });
    view.current!.focus();
  }, [jump]);

  return <div class="editor" ref={host} />;
}

export function LanguageSwitch(props: { value: Language; onChange(language: Language): void }) {
  return <Segments label="Language" options={LANGUAGE_NAMES} {...props} />;
}

export function RunButton({ onRun }: { onRun(): void }) {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.repeat) onRun();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [onRun]);
  return (
    <button type="button" class="primary" onClick={onRun} aria-keyshortcuts="Control+Enter Meta+Enter">
      Run <kbd>{navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl"}+Enter</kbd>
    </button>
  );
}
