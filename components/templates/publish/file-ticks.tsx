import { Square, SquareCheck, SquareMinus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { assetTitle } from "@/spec/assets";
import { byKindAndName, type PayloadNode, payloadTree, upFrom } from "@/spec/files/payload-tree";
import type { PayloadListing } from "@/spec/payload";
import type { Ticked } from "@/spec/templates/from-project";
import { isKeyFile } from "@/spec/templates/secrets";
import { formatBytes } from "../../format";
import { DragArea } from "../../ui/drag/drag-area";
import { Tree } from "../../ui/tree/tree";

type Props = { payload: PayloadListing; assets: string[]; ticked: Ticked; onChange(ticked: Ticked): void };

const inOrder = byKindAndName<PayloadNode>(({ children }) => children !== undefined);
const idOf = ({ key }: PayloadNode): string => `/${key}`;
const childrenOf = ({ children = [] }: PayloadNode): PayloadNode[] => children.toSorted(inOrder);
const opensAtFirst = ({ parent }: PayloadNode): boolean => !parent;

function filesIn(node: PayloadNode): string[] {
  if (node.children) return node.children.flatMap(filesIn);
  return isKeyFile(node.path) ? [] : [node.path];
}

function toggled(list: readonly string[], names: string[]): string[] {
  const [had, these] = [new Set(list), new Set(names)];
  return names.every((name) => had.has(name))
    ? list.filter((name) => !these.has(name))
    : [...new Set([...list, ...names])];
}

function PayloadTicks({ payload, ticked, onChange }: Omit<Props, "assets">): ReactNode {
  const { root, find } = payloadTree(payload);
  const roots = useMemo(() => [root], [root]);
  const [selected, setSelected] = useState<string[]>([]);
  const counts = useMemo(() => {
    const found = new Map<PayloadNode, number>();
    for (const file of ticked.files.flatMap((path) => find(path) ?? [])) {
      for (const node of upFrom(file)) found.set(node, (found.get(node) ?? 0) + 1);
    }
    return found;
  }, [ticked.files, find]);
  const toggle = (node: PayloadNode): void => onChange({ ...ticked, files: toggled(ticked.files, filesIn(node)) });
  const titleOf = ({ name }: PayloadNode): string => name || "Program files";
  const nameOf = (node: PayloadNode): string => `${titleOf(node)}${counts.has(node) ? ", ticked" : ""}`;

  function renderRow(node: PayloadNode): ReactNode {
    const count = counts.get(node) ?? 0;
    const Box = count === 0 ? Square : count === node.count ? SquareCheck : SquareMinus;
    const isKey = !node.children && isKeyFile(node.path);
    return (
      <>
        <button
          type="button"
          tabIndex={-1}
          disabled={isKey}
          aria-label={`Tick ${titleOf(node)}`}
          className="disabled:opacity-30"
          onClick={() => toggle(node)}
        >
          <Box aria-hidden className={count > 0 ? "size-4 text-accent-ink" : "size-4 text-muted"} />
        </button>
        <span className="flex-1 truncate">{titleOf(node)}</span>
        <span className="shrink-0 text-xs text-muted">{isKey ? "Never shared" : formatBytes(node.size)}</span>
      </>
    );
  }
  return (
    <div className="flex rounded-lg border">
      <DragArea>
        <Tree
          label="Files that go with it"
          className="h-44 min-w-0 flex-1"
          onSelect={setSelected}
          onActivate={toggle}
          {...{ roots, idOf, nameOf, childrenOf, opensAtFirst, renderRow, selected }}
        />
      </DragArea>
    </div>
  );
}

export function FileTicks({ assets, ...props }: Props): ReactNode {
  const { payload, ticked, onChange } = props;
  return (
    <div className="grid grid-cols-1 gap-2">
      {assets.map((name) => (
        <label key={name} className="flex items-center gap-2 wrap-anywhere">
          <input
            type="checkbox"
            className="accent-accent"
            checked={ticked.assets.includes(name)}
            onChange={() => onChange({ ...ticked, assets: toggled(ticked.assets, [name]) })}
          />
          {assetTitle(name)}
          <span className="text-[13px] text-muted">shown by Setup</span>
        </label>
      ))}
      {payload.files.length > 0 && <PayloadTicks {...props} />}
    </div>
  );
}
