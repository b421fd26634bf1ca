import { type ReactNode, useDeferredValue, useMemo, useRef } from "react";
import { DesignerContext, useDesigner } from "../state/designer-context";

function isTypingOutside(area: Element | null): boolean {
  const focused = document.activeElement;
  return (
    area !== null &&
    !area.contains(focused) &&
    focused?.matches("input[type=text], input:not([type]), textarea") === true
  );
}

/** While the author types elsewhere, this part is drawn after the field, in slices that give way to the next key. */
export function AfterTyping({ children }: { children: ReactNode }): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const state = useDesigner();
  const current = useMemo(() => ({ state, children }), [state, children]);
  const deferred = useDeferredValue(current);
  // Going somewhere must draw the place at once, so that it can take the focus.
  const lags = isTypingOutside(area.current) && deferred.state.navigation.revealed === state.navigation.revealed;
  const shown = lags ? deferred : current;
  return (
    <div ref={area} className="contents">
      <DesignerContext value={shown.state}>{shown.children}</DesignerContext>
    </div>
  );
}
