import { useEffect } from "react";
import { currentCommands } from "./commands";
import { isTypingIn, matchesKeys } from "./keys";

const OVERLAYS = "[role=dialog], [role=alertdialog], [role=menu], [data-radix-popper-content-wrapper]";

function runCommand(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  const { target } = event;
  const isTyping = isTypingIn(target);
  const isInDialog = target instanceof Element && target.closest(OVERLAYS) !== null;
  // A focused button or link is pressed by these, without any handler saying so.
  const pressesControl = ["Enter", "Space"].some((keys) => matchesKeys(event, keys));
  if (pressesControl && target instanceof Element && target.matches("button, a, summary, input")) return;
  const command = currentCommands().find(
    ({ keys, disabled, whileTyping, inDialogs }) =>
      !disabled &&
      (whileTyping || !isTyping) &&
      (inDialogs || !isInDialog) &&
      keys?.some((candidate) => matchesKeys(event, candidate)),
  );
  if (!command) return;
  event.preventDefault();
  command.run();
}

/** Binds the keys of the current commands. On the window, so that every other handler comes first. */
export function useCommandKeys(): void {
  useEffect(() => {
    addEventListener("keydown", runCommand);
    return () => removeEventListener("keydown", runCommand);
  }, []);
}
