import { AppWindow, FileText, Globe, type LucideIcon, PackageX } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { installedFiles, installedMainProgram } from "@/spec/installed-files";
import type { Context } from "@/spec/kinds/kind";
import { isAddress } from "@/spec/kinds/program-target";
import type { Shortcut } from "@/spec/kinds/shortcut";
import { toFileName } from "@/spec/text/file-name";
import { literal, toTyped } from "@/spec/text/template";
import { useDesigner } from "../state/designer-context";
import { DragChip } from "../views/drag-chip";

const UNINSTALLER = "{uninstallexe}";
const MAX_SHOWN = 8;

export function targetIcon(target: string): LucideIcon {
  if (isAddress(target)) return Globe;
  if (target === UNINSTALLER) return PackageX;
  return /(^|\.(exe|bat|cmd))$/i.test(target) ? AppWindow : FileText;
}

function fileNameOf(target: string): string {
  return target.slice(target.lastIndexOf("\\") + 1);
}

/** What a new shortcut to a target starts with. Empty fields follow the product. */
export function shortcutTo(target: string, context: Context): Partial<Shortcut> {
  if (target === installedMainProgram(context)) return {};
  if (target === UNINSTALLER) return { target };
  if (isAddress(target)) return { target, name: literal(toFileName(`${context.spec.product.name} on the web`)) };
  return { target, name: fileNameOf(target).replace(/(?<=.)\.\w+$/, "") };
}

function Target({ target, label, onPick }: { target: string; label: string; onPick(target: string): void }): ReactNode {
  return (
    <DragChip
      cargo={{ kind: "target", ids: [target], label }}
      icon={targetIcon(target)}
      title={toTyped(target)}
      className="max-w-52"
      onClick={() => onPick(target)}
    />
  );
}

/** What a shortcut can open, to drag into a place or to click. */
export function ShortcutTargets({ onPick }: { onPick(target: string): void }): ReactNode {
  const { context } = useDesigner();
  const { spec, payload } = context;
  const [search, setSearch] = useState("");
  const main = installedMainProgram(context);
  // biome-ignore lint/correctness/useExhaustiveDependencies: nothing else in the context decides which files there are
  const files = useMemo(() => [...new Set(installedFiles(context))], [spec.files, payload]);
  const shown = useMemo(() => {
    if (search !== "") return files.filter((path) => path.toLowerCase().includes(search.toLowerCase()));
    const programs = files.filter((path) => /\.exe$/i.test(path));
    const documents = files.filter((path) => /^[^\\]*(\\[^\\]*){1,2}\.(pdf|chm|html?|txt)$/i.test(path));
    return [...new Set([...(main ? [main] : []), ...programs, ...documents])];
  }, [files, search, main]);
  const website = isAddress(spec.product.website) ? literal(spec.product.website) : "https://example.com/";
  return (
    <section aria-label="Things to open" className="grid gap-2">
      <header className="flex items-center justify-between gap-3">
        <h2 className="eyebrow">Drag into a place</h2>
        <input
          type="search"
          aria-label="Find an installed file"
          placeholder="Find an installed file"
          className="control min-h-7! w-52! py-0.5! text-[13px]"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </header>
      <div className="flex flex-wrap items-center gap-2">
        {shown.slice(0, MAX_SHOWN).map((target) => (
          <Target key={target} target={target} label={toTyped(fileNameOf(target))} onPick={onPick} />
        ))}
        {shown.length > MAX_SHOWN && (
          <span className="text-[13px] text-muted">and {shown.length - MAX_SHOWN} more</span>
        )}
        <Target target={UNINSTALLER} label="Uninstaller" onPick={onPick} />
        <Target target={website} label="Web link" onPick={onPick} />
      </div>
    </section>
  );
}
