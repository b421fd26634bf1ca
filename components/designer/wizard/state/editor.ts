import { createContext, use } from "react";
import type { Scene } from "../scene/use-scene";
import type { ControlActions } from "./use-control-actions";
import type { PageActions } from "./use-page-actions";
import type { Selection } from "./use-selection";

/** What the panels of the Wizard view share. */
type Editor = Selection & { scene: Scene; actions: ControlActions; pageActions: PageActions };

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error("useEditor needs the Wizard view.");
  return editor;
}
