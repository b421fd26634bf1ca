import { useEffect } from "react";
import { isTypingIn, matchesKeys } from "./keys";
import type { SpecState } from "./spec-store";

const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

/** Makes a run of typing or nudging one undo step, which ends when the focus or the selection moves. */
export function useUndoSteps({ setRunning, latest }: SpecState, selection: object): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: A new selection is what ends the run.
  useEffect(() => setRunning(false), [setRunning, selection]);

  useEffect(() => {
    // Typing that leaves the spec as it was, as in a search box, is the browser's to undo.
    let specBeforeTyping: unknown;
    function end(): void {
      specBeforeTyping = undefined;
      setRunning(false);
    }
    function onInput(event: Event): void {
      const isUndoing = event instanceof InputEvent && event.inputType === "historyUndo";
      specBeforeTyping = isUndoing || !isTypingIn(event.target) ? undefined : latest().spec;
      setRunning(true);
    }
    function onKeyDown(event: KeyboardEvent): void {
      if (matchesKeys(event, "Mod+Z") && specBeforeTyping === latest().spec) event.stopPropagation();
      else if (event.key?.startsWith("Arrow")) setRunning(true);
      else if (!isTypingIn(event.target) && !MODIFIERS.includes(event.key)) end();
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("input", onInput, options);
    addEventListener("keydown", onKeyDown, options);
    addEventListener("focusin", end, options);
    addEventListener("pointerdown", end, options);
    return () => listening.abort();
  }, [setRunning, latest]);
}
