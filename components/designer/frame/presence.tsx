import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { Avatar } from "../../account/avatar";
import { useDesigner } from "../state/designer-context";

const MAX_SHOWN = 3;

/** Who else has the project open. */
export function Presence(): ReactNode {
  const { others } = useDesigner();
  if (others.length === 0) return null;
  const label = `Also here: ${others.map(({ name }) => name).join(", ")}`;
  return (
    <Tooltip.Root>
      <Tooltip.Trigger aria-label={label} className="flex shrink-0 items-center -space-x-1 rounded-full">
        {others.slice(0, MAX_SHOWN).map((person) => (
          <Avatar key={person.id} {...person} />
        ))}
        {others.length > MAX_SHOWN && <span className="pl-2 text-xs text-muted">+{others.length - MAX_SHOWN}</span>}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content
          sideOffset={6}
          className="z-50 max-w-80 rounded-md bg-ink px-2 py-1 text-xs wrap-anywhere text-canvas"
        >
          {label}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
