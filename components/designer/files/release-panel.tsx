import { clsx } from "clsx";
import { Minus, Pencil, Plus, Unlink } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { releaseChanges, strandedRules } from "@/spec/files/release-changes";
import type { PayloadListing } from "@/spec/payload";
import { Tree } from "../../ui/tree/tree";
import { useDesigner } from "../state/designer-context";

const GROUPS = {
  stranded: { title: "Rules that no longer match", icon: Unlink, colour: "text-danger" },
  added: { title: "Added", icon: Plus, colour: "text-success" },
  changed: { title: "Changed", icon: Pencil, colour: "text-caution" },
  removed: { title: "Removed", icon: Minus, colour: "text-danger" },
};

type Group = keyof typeof GROUPS;

type Line = { id: string; group: Group; text: string; rule?: string; lines?: Line[] };

const MAX_OPEN_LINES = 50;

const idOf = ({ id }: Line): string => id;
const nameOf = ({ text }: Line): string => text;
const childrenOf = ({ lines = [] }: Line): Line[] => lines;
const opensAtFirst = ({ lines = [] }: Line): boolean => lines.length <= MAX_OPEN_LINES;

function groupOf(group: Group, items: readonly { text: string; rule?: string }[]): Line[] {
  const lines = items.map((item) => ({ ...item, group, id: `${group} ${item.rule ?? item.text}` }));
  const text = `${GROUPS[group].title} (${lines.length.toLocaleString("en")})`;
  return lines.length > 0 ? [{ id: group, group, text, lines }] : [];
}

function renderRow({ group, text, lines }: Line): ReactNode {
  const { icon: Icon, colour } = GROUPS[group];
  return (
    <>
      {lines && <Icon aria-hidden className={clsx("size-4 shrink-0", colour)} />}
      <span title={text} className={clsx("truncate", lines && "font-medium")}>
        {text}
      </span>
    </>
  );
}

/** How the release that was just dropped differs from the one it replaced. */
export function ReleasePanel({ replaced }: { replaced: PayloadListing }): ReactNode {
  const { spec, context, navigation } = useDesigner();
  const { payload } = context;
  const [selected, setSelected] = useState<string[]>([]);
  const files = useMemo(() => {
    const changes = releaseChanges(replaced, payload);
    return (["added", "changed", "removed"] as const).flatMap((group) =>
      groupOf(
        group,
        changes[group].map((text) => ({ text })),
      ),
    );
  }, [replaced, payload]);
  const roots = useMemo(() => {
    const stranded = strandedRules(spec.files, replaced, payload).map(({ id, source }) => ({ text: source, rule: id }));
    return [...groupOf("stranded", stranded), ...files];
  }, [spec.files, replaced, payload, files]);

  if (roots.length === 0) return <p className="p-4 text-muted">This release has the same files as the last.</p>;
  return (
    <Tree
      label="Changes in this release"
      className="min-h-0 flex-1"
      onSelect={(ids, [line]) => {
        setSelected(ids);
        if (line?.rule) navigation.reveal({ list: "files", id: line.rule });
      }}
      {...{ roots, idOf, nameOf, childrenOf, opensAtFirst, renderRow, selected }}
    />
  );
}
