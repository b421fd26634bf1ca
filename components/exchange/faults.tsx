import type { ReactNode } from "react";
import type { PayloadFault } from "@/spec/payload-upload";
import { Callout } from "../ui/callout";

const MAX_SHOWN = 8;

export function Faults({ title, faults }: { title: string; faults: readonly PayloadFault[] }): ReactNode {
  return (
    <Callout severity="error">
      <p className="font-medium">{title}</p>
      <ul className="mt-1 space-y-1">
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
