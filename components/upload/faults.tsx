import type { ReactNode } from "react";
import { PayloadError, type PayloadFault } from "@/spec/payload-upload";
import { messageOf } from "../api";
import { Callout } from "../ui/callout";

const MAX_SHOWN = 100;

export function faultsOf(error: unknown): readonly PayloadFault[] {
  return error instanceof PayloadError ? error.faults : [{ path: "", cause: messageOf(error) }];
}

export function Faults({ title, faults }: { title: string; faults: readonly PayloadFault[] }): ReactNode {
  return (
    <Callout severity="error">
      <p className="font-medium">{title}</p>
      <ul className="mt-1 max-h-48 space-y-1 overflow-y-auto">
        {faults.slice(0, MAX_SHOWN).map(({ path, cause }) => (
          <li key={`${path} ${cause}`}>
            {path && <code className="font-mono text-[13px]">{path}: </code>}
            {cause}
          </li>
        ))}
      </ul>
      {faults.length > MAX_SHOWN && <p className="mt-1">And {faults.length - MAX_SHOWN} more.</p>}
    </Callout>
  );
}
