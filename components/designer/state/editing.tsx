// What a viewer gets in place of the means to edit. The spec's store refuses whatever is left, such as a paste.

import type { ReactNode } from "react";
import { type Command, useCommands } from "./commands";
import { useDesigner } from "./designer-context";

/** For what only changes the project, such as an Add button. A viewer does not see it. */
export function EditorsOnly({ children }: { children: ReactNode }): ReactNode {
  return useDesigner().canEdit && children;
}

/** For controls that also show a value. A viewer sees them disabled. */
export function Locked({ children }: { children: ReactNode }): ReactNode {
  if (useDesigner().canEdit) return children;
  return (
    // Menus open on a pointer event, which a disabled button still gets.
    <fieldset disabled className="contents [&_.control]:bg-sunken [&_button]:pointer-events-none">
      {children}
    </fieldset>
  );
}

/** For commands that change the project. A viewer has neither their keys nor their lines in the palette. */
export function useEditCommands(commands: readonly Command[]): void {
  useCommands(useDesigner().canEdit ? commands : []);
}
