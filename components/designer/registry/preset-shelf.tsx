import {
  FileType,
  FolderSearch,
  Link,
  type LucideIcon,
  MousePointerClick,
  Power,
  Sparkles,
  SquareTerminal,
} from "lucide-react";
import type { ReactNode } from "react";
import { PRESETS } from "@/spec/registry/presets";
import { useCommands } from "../state/commands";
import { DragChip } from "../views/drag-chip";
import type { AddPreset } from "./use-presets";
import { CARGO } from "./use-registry-drops";

const ICONS: Record<string, LucideIcon> = {
  "install-info": FolderSearch,
  "app-paths": SquareTerminal,
  "file-type": FileType,
  "url-protocol": Link,
  "sign-in": Power,
  "context-menu": MousePointerClick,
};

export function PresetShelf({ onAdd }: { onAdd: AddPreset }): ReactNode {
  useCommands(
    PRESETS.map((preset) => ({
      label: `Add preset: ${preset.label}`,
      icon: ICONS[preset.id],
      run: () => onAdd(preset),
    })),
  );
  return (
    <section aria-label="Presets" className="flex shrink-0 items-start gap-3 border-t bg-canvas px-4 py-2.5">
      <h2 className="eyebrow leading-8">Presets</h2>
      <div className="flex flex-1 flex-wrap gap-1.5">
        {PRESETS.map((preset) => (
          <DragChip
            key={preset.id}
            cargo={{ kind: CARGO.preset, ids: [preset.id], label: preset.label }}
            icon={ICONS[preset.id] ?? Sparkles}
            title={preset.help}
            onClick={() => onAdd(preset)}
          />
        ))}
      </div>
    </section>
  );
}
