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
import { PRESETS, type Preset } from "@/spec/registry/presets";
import { useDragSource } from "../../ui/drag/use-drag";
import { useCommands } from "../state/commands";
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

function PresetButton({ preset, onAdd }: { preset: Preset; onAdd: AddPreset }): ReactNode {
  const Icon = ICONS[preset.id] ?? Sparkles;
  return (
    <button
      {...useDragSource(() => ({ kind: CARGO.preset, ids: [preset.id], label: preset.label }))}
      type="button"
      title={preset.help}
      className="flex h-8 cursor-grab! items-center gap-2 rounded-lg border border-line-strong bg-surface px-2.5 text-[13px] shadow-xs select-none hover:bg-sunken"
      onClick={() => onAdd(preset)}
    >
      <Icon aria-hidden className="size-4 shrink-0 text-accent-ink" />
      <span className="truncate">{preset.label}</span>
    </button>
  );
}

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
      <div className="grid flex-1 grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-1.5">
        {PRESETS.map((preset) => (
          <PresetButton key={preset.id} preset={preset} onAdd={onAdd} />
        ))}
      </div>
    </section>
  );
}
