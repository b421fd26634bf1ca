import { clsx } from "clsx";
import {
  ArrowUpRight,
  Hash,
  KeyRound,
  type LucideIcon,
  Palette,
  ScanSearch,
  TextCursorInput,
  Type,
} from "lucide-react";
import type { ReactNode } from "react";
import { defaultOf } from "@/spec/kinds/control";
import { toTyped } from "@/spec/text/template";
import { isMarkedSecret } from "@/spec/variables/dependencies";
import { isFixed, type NamedValue } from "@/spec/variables/find-variable";
import { placesOf } from "@/spec/variables/places";
import { SOURCE_FIELDS } from "@/spec/variables/source-fields";
import { formatCount } from "../../format";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";

const KINDS: Record<string, [string, LucideIcon]> = {
  runtime: ["Found by Setup", ScanSearch],
  text: ["Fixed text", Type],
  number: ["Fixed number", Hash],
  color: ["Fixed colour", Palette],
};

/** Where the value comes from, in the order in which Setup tries. */
function originsOf(named: NamedValue): string {
  const { sources, switch: switchName } = named.entry;
  const value = named.list === "controls" ? defaultOf(named.entry) : named.entry.value;
  if (isFixed(named)) return toTyped(value);
  const fallback = value && isMarkedSecret(named) ? "••••••" : toTyped(value);
  const origins = [switchName && `/${switchName}`, ...sources.map(({ type }) => SOURCE_FIELDS[type].label), fallback];
  return origins.filter(Boolean).join(" → ");
}

function ValueRow({ named, isSelected }: { named: NamedValue; isSelected: boolean }): ReactNode {
  const { spec, problemsOf, navigation } = useDesigner();
  const { list, entry } = named;
  const owner = { list, id: entry.id };
  const [kind, KindIcon] = (list === "variables" && KINDS[entry.type]) || ["Field", TextCursorInput];
  const Icon = isMarkedSecret(named) ? KeyRound : KindIcon;
  const [worst] = problemsOf(owner);
  const uses = placesOf(spec, entry.name).length;
  return (
    <button
      type="button"
      aria-current={isSelected}
      onClick={() => navigation.reveal(owner)}
      className={clsx(
        "group grid w-full grid-cols-[1rem_minmax(0,2fr)_minmax(0,3fr)_6.5rem_3.5rem_1rem] items-center",
        "gap-3 px-4 py-2.5 text-left -outline-offset-2 hover:bg-sunken aria-[current=true]:bg-accent-soft",
      )}
    >
      <Icon aria-hidden className="size-4 text-muted group-aria-[current=true]:text-accent-ink" />
      <span className="truncate font-medium">{entry.name || "Unnamed"}</span>
      <span className="flex items-center gap-2 font-mono text-xs">
        {entry.type === "color" && (
          <span className="size-3.5 shrink-0 rounded-sm border" style={{ backgroundColor: entry.value }} />
        )}
        <span className="truncate">
          {originsOf(named) || <span className="font-sans text-[13px] text-muted">Empty</span>}
        </span>
      </span>
      <span className="truncate text-[13px] text-muted">{kind}</span>
      <span className="text-right text-[13px] whitespace-nowrap text-muted">
        {uses === 0 ? "Unused" : formatCount(uses, "use")}
      </span>
      {worst ? (
        <SeverityIcon severity={worst.severity} />
      ) : (
        list === "controls" && <ArrowUpRight aria-hidden className="size-4 text-muted" />
      )}
    </button>
  );
}

type Props = { label: string; values: NamedValue[]; selectedId?: string };

export function ValueList({ label, values, selectedId }: Props): ReactNode {
  return (
    <ul aria-label={label} className="card shrink-0 divide-y overflow-hidden">
      {values.map((named) => (
        <li key={named.entry.id}>
          <ValueRow named={named} isSelected={named.entry.id === selectedId} />
        </li>
      ))}
    </ul>
  );
}
