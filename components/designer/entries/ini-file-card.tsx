import { clsx } from "clsx";
import { FileCog, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { changeOf, type Spec } from "@/spec";
import { type IniFile, sectionsOf } from "@/spec/entries/ini-files";
import { iniValueFields } from "@/spec/kinds/ini-value";
import { freeName } from "@/spec/registry/tree-edits";
import { toTyped } from "@/spec/text/template";
import { Button, IconButton } from "../../ui/button";
import { Select } from "../../ui/select";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, Locked } from "../state/editing";
import { useEntryList } from "../views/entry-list";
import { ProblemMark } from "../views/problem-mark";
import { Badge, GateBadges } from "./entry-badges";
import { dropEdgeOf, EntryButton } from "./entry-button";
import type { Lane } from "./lanes";
import { useLaneDrop } from "./use-lane-drop";

type SectionLane = Lane<Spec["ini"][number]> & { name: string };

export function lanesOf(file: IniFile): SectionLane[] {
  return sectionsOf(file).map(({ name, entries }) => ({
    list: "ini",
    name,
    values: { file: file.path, section: name, encoding: file.encoding },
    entries,
  }));
}

function Section({ lane }: { lane: SectionLane }): ReactNode {
  const { selected, add } = useEntryList("ini");
  const { ref, isOver, gap } = useLaneDrop(lane);
  const name = `[${toTyped(lane.name)}]`;
  return (
    <div ref={ref} className={clsx("py-1.5", isOver && "bg-sunken")}>
      <div className="flex h-7 items-center pr-2 pl-4">
        <h3 className="flex-1 truncate font-semibold text-accent-ink">{name}</h3>
        <EditorsOnly>
          <IconButton icon={Plus} label={`Add to ${name}`} onClick={() => add(lane.values)} />
        </EditorsOnly>
      </div>
      <ul aria-label={name}>
        {lane.entries.map((entry, index) => (
          <li key={entry.id}>
            <EntryButton
              {...{ list: "ini", id: entry.id, label: toTyped(entry.key), isSelected: entry.id === selected?.id }}
              dropEdge={dropEdgeOf(gap, index, lane.entries.length)}
              className="flex h-7 w-full items-center gap-1.5 px-4 hover:bg-sunken aria-[current=true]:bg-accent-soft"
            >
              <span className="min-w-1/2 flex-1 truncate">
                <span className="font-medium">{toTyped(entry.key) || "…"}</span>
                <span className="text-muted">={toTyped(entry.value)}</span>
              </span>
              <span className="flex min-w-0 items-center gap-1.5 font-sans">
                {entry.onUpgrade === "keep" && <Badge text="Default" title="A value that is there already stays." />}
                <GateBadges entry={entry} />
                <ProblemMark owner={{ list: "ini", id: entry.id }} />
              </span>
            </EntryButton>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** A file's values, as the file will read. */
export function IniFileCard({ file }: { file: IniFile }): ReactNode {
  const { edit } = useDesigner();
  const { add } = useEntryList("ini");
  const [lanes, path] = [lanesOf(file), toTyped(file.path)];
  const { control } = iniValueFields.encoding;
  const section = freeName(
    "Section",
    lanes.map(({ name }) => name),
  );
  return (
    <section aria-label={path} className="card shrink-0 overflow-hidden">
      <header className="flex items-center gap-2.5 border-b py-2 pr-2 pl-4">
        <FileCog aria-hidden className="size-4 shrink-0 text-muted" />
        <h2 className="flex-1 truncate font-mono text-[13px] font-medium">{path}</h2>
        <EditorsOnly>
          <Button variant="ghost" size="small" icon={Plus} onClick={() => add({ ...lanes[0]?.values, section })}>
            Add section
          </Button>
        </EditorsOnly>
        <div className="w-46 text-[13px]">
          <Locked>
            <Select
              aria-label="Encoding"
              value={file.encoding}
              options={control.type === "choice" ? control.choices : []}
              onChange={(encoding) =>
                edit(...file.entries.map(({ id }) => changeOf({ list: "ini", id }, { encoding })))
              }
            />
          </Locked>
        </div>
      </header>
      <div className="font-mono text-[13px]">
        {lanes.map((lane) => (
          <Section key={lane.name} lane={lane} />
        ))}
      </div>
    </section>
  );
}
