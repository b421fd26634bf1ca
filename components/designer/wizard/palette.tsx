import { clsx } from "clsx";
import {
  AppWindow,
  CircleDot,
  File,
  FileText,
  FolderOpen,
  HardDrive,
  Hash,
  Image,
  KeyRound,
  Link,
  type LucideIcon,
  Minus,
  Newspaper,
  RectangleEllipsis,
  Server,
  Signpost,
  SquareCheck,
  SquareChevronDown,
  TextAlignStart,
  TextCursorInput,
  Type,
} from "lucide-react";
import type { ReactNode } from "react";
import { CONTROL_TYPE_NAMES, CONTROL_TYPES, type ControlTypeName } from "@/spec/wizard/control-types";
import { PAGE_PRESETS, type PagePresetName } from "@/spec/wizard/presets";
import { useCommands } from "../state/commands";
import { type Cargo, carry, useCarried } from "./state/carry";
import { useEditor } from "./state/editor";

export const CONTROL_ICONS: Record<ControlTypeName, LucideIcon> = {
  label: Type,
  text: TextCursorInput,
  password: RectangleEllipsis,
  number: Hash,
  multiline: TextAlignStart,
  checkbox: SquareCheck,
  radio: CircleDot,
  dropdown: SquareChevronDown,
  file: File,
  folder: FolderOpen,
  image: Image,
  link: Link,
  richText: FileText,
  separator: Minus,
};

const PRESET_ICONS: Record<PagePresetName, LucideIcon> = {
  blank: AppWindow,
  serial: KeyRound,
  server: Server,
  mode: Signpost,
  dataFolder: HardDrive,
  releaseNotes: Newspaper,
};

type Item = { cargo: Cargo; help: string; icon: LucideIcon; run(): void };

function Group({ title, items }: { title: string; items: readonly Item[] }): ReactNode {
  return (
    <fieldset className="contents">
      <legend className="eyebrow px-2 pt-2.5 pb-1">{title}</legend>
      {items.map(({ cargo, help, icon: Icon, run }) => (
        <button
          key={cargo.label}
          type="button"
          title={help}
          onPointerDown={(press) => carry(press, cargo)}
          onClick={run}
          className={clsx(
            "flex max-h-8 min-h-6 flex-1 cursor-grab! touch-pan-y items-center gap-2 rounded-md px-2",
            "text-left text-[13px] select-none hover:bg-sunken focus-visible:-outline-offset-2",
          )}
        >
          <Icon aria-hidden className="size-3.5 shrink-0 text-muted" />
          <span className="truncate">{cargo.label}</span>
        </button>
      ))}
    </fieldset>
  );
}

/** Follows the pointer. Over the canvas, a control is shown by the canvas itself. */
function CarriedChip(): ReactNode {
  const carried = useCarried();
  if (!carried) return null;
  return (
    <div
      className={clsx(
        "floating pointer-events-none fixed px-2.5 py-1 text-[13px] font-medium whitespace-nowrap",
        "[main:has([data-receiving])_&]:hidden",
      )}
      style={{ left: carried.at.x + 10, top: carried.at.y + 10 }}
    >
      {carried.cargo.label}
    </div>
  );
}

export function Palette(): ReactNode {
  const { actions, pageActions } = useEditor();
  const pages = (Object.keys(PAGE_PRESETS) as PagePresetName[]).map((preset): Item => {
    const { label, help } = PAGE_PRESETS[preset];
    return { cargo: { label, preset }, help, icon: PRESET_ICONS[preset], run: () => pageActions.add(preset) };
  });
  const controls = CONTROL_TYPE_NAMES.map((control): Item => {
    const { label, help } = CONTROL_TYPES[control];
    return { cargo: { label, control }, help, icon: CONTROL_ICONS[control], run: () => actions.addType(control) };
  });
  useCommands([
    ...pages.map(({ cargo, icon, run }) => ({ label: `Add page: ${cargo.label}`, icon, run })),
    ...controls.map(({ cargo, icon, run }) => ({ label: `Add control: ${cargo.label}`, icon, run })),
  ]);
  return (
    <section
      aria-label="Palette"
      className="flex w-38 shrink-0 flex-col overflow-y-auto border-r bg-surface px-1.5 pb-2"
    >
      <Group title="Pages" items={pages} />
      <Group title="Controls" items={controls} />
      <CarriedChip />
    </section>
  );
}
