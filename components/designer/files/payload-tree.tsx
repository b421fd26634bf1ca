import { useVirtualizer } from "@tanstack/react-virtual";
import { clsx } from "clsx";
import { AppWindow, ChevronRight, File, Folder } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { formatBytes } from "../../format";
import { useDesigner } from "../state/designer-context";
import { type TreeNode, visibleRows } from "./file-tree";

const ROW_HEIGHT = 30;
const INDENT = 20;

function RowContent({ node, isOpen }: { node: TreeNode; isOpen: boolean }): ReactNode {
  const { mainProgram } = useDesigner().spec.product;
  const FileIcon = /\.exe$/i.test(node.name) ? AppWindow : File;
  return (
    <>
      <ChevronRight
        aria-hidden
        className={clsx("size-3.5 shrink-0 text-muted", isOpen && "rotate-90", !node.children?.size && "invisible")}
      />
      {node.children ? (
        <Folder aria-hidden className="size-4 shrink-0 fill-amber-400/40 text-amber-500" />
      ) : (
        <FileIcon aria-hidden className="size-4 shrink-0 text-muted" />
      )}
      <span className="truncate">{node.name}</span>
      {node.path === mainProgram && (
        <span className="shrink-0 rounded-full bg-accent-soft px-2 py-0.5 text-xs font-medium text-accent-ink">
          Main program
        </span>
      )}
      <span className="ml-auto shrink-0 pl-3 text-xs text-muted tabular-nums">
        {node.children?.size === 0 ? "empty" : formatBytes(node.size)}
      </span>
    </>
  );
}

export function PayloadTree({ root }: { root: TreeNode }): ReactNode {
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => visibleRows(root, open), [root, open]);
  const scroller = useRef<HTMLElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });

  function toggle(path: string): void {
    const next = new Set(open);
    if (!next.delete(path)) next.add(path);
    setOpen(next);
  }

  return (
    <section
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      aria-label="Your files"
      className="max-h-[max(12rem,100dvh-29rem)] overflow-y-auto py-1.5 -outline-offset-2"
    >
      <ul className="relative" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const node = rows[index] as TreeNode;
          const isOpen = open.has(node.path);
          const row = {
            className: "flex size-full items-center gap-1.5 pr-4 -outline-offset-2",
            style: { paddingLeft: 10 + node.depth * INDENT },
          };
          return (
            <li
              key={node.path}
              className="absolute inset-x-0 hover:bg-sunken"
              style={{ top: start, height: ROW_HEIGHT }}
            >
              {node.children?.size ? (
                <button {...row} type="button" aria-expanded={isOpen} onClick={() => toggle(node.path)}>
                  <RowContent node={node} isOpen={isOpen} />
                </button>
              ) : (
                <div {...row}>
                  <RowContent node={node} isOpen={false} />
                </div>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
