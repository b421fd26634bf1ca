import { Box, Brackets, Hash, type LucideIcon, SquareFunction, Variable, Zap } from "lucide-react";
import type { ReactNode } from "react";
import type { ThingKind } from "@/compiler/service/answers";
import { isSameSource, type SourceRef } from "@/spec/code/script-map";
import { useDesigner } from "../state/designer-context";

const ICONS: Partial<Record<ThingKind, LucideIcon>> = {
  event: Zap,
  function: SquareFunction,
  variable: Variable,
  type: Box,
  section: Brackets,
};

export function Outline({ source }: { source: SourceRef }): ReactNode {
  const { code, navigation } = useDesigner();
  const entries = code.checked?.outline.filter((entry) => isSameSource(entry.source, source)) ?? [];
  if (entries.length === 0) return <p className="text-[13px] text-muted">What you declare is listed here.</p>;
  return (
    <ul aria-label="Outline" className="-mx-2">
      {entries.map(({ source: owner, name, detail, kind, nameRange: range }) => {
        const Icon = ICONS[kind] ?? Hash;
        return (
          <li key={`${range.startLineNumber} ${name}`}>
            <button
              type="button"
              title={detail}
              className="menu-item py-1! text-[13px]"
              onClick={() => navigation.reveal({ ...owner, name: "text", range })}
            >
              <Icon aria-hidden className="size-3.5 shrink-0 text-muted" />
              <span className="truncate">{name}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
