import { clsx } from "clsx";
import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useDesigner } from "../state/designer-context";
import { ReleasePanel } from "./release-panel";
import { RuleList } from "./rule-list";
import { TargetTree } from "./target-tree";
import type { FileSelection } from "./use-file-selection";

const PANEL = "flex min-h-0 flex-1 flex-col outline-none data-[state=inactive]:hidden";

function Tab({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <Tabs.Trigger
      value={value}
      className={clsx(
        "-mb-px border-b-2 border-transparent px-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2",
        "hover:text-ink aria-selected:border-accent aria-selected:text-ink",
      )}
    >
      {children}
    </Tabs.Trigger>
  );
}

/** Where the files go: as the PC's folders, as a list of rules, and after a new release, what it changed. */
export function TargetPane({ selection }: { selection: FileSelection }): ReactNode {
  const { spec, upload } = useDesigner();
  const { replaced } = upload;
  // A new release brings its tab forward, and a new folder the PC's.
  const [chosen, setChosen] = useState<{ tab: string; replaced?: object }>({ tab: "pc" });
  const tab = chosen.replaced === replaced ? chosen.tab : replaced ? "changes" : "pc";
  if (selection.isNew && tab !== "pc") setChosen({ tab: "pc", replaced });

  function show(next: string): void {
    selection.select("target", []);
    setChosen({ tab: next, replaced });
  }

  return (
    <Tabs.Root value={tab} onValueChange={show} className="flex min-w-0 flex-1 flex-col">
      <Tabs.List aria-label="Where they go" className="flex h-10 shrink-0 border-b px-1.5">
        <Tab value="pc">On the PC</Tab>
        <Tab value="rules">Rules ({spec.files.length + spec.folders.length})</Tab>
        {replaced && <Tab value="changes">What changed</Tab>}
      </Tabs.List>
      <Tabs.Content value="pc" tabIndex={-1} className={PANEL}>
        <TargetTree
          targets={selection.targets}
          selected={selection.idsOn("target")}
          onSelect={(ids) => selection.select("target", ids)}
        />
      </Tabs.Content>
      <Tabs.Content value="rules" tabIndex={-1} className={PANEL}>
        <RuleList shown={selection.shown} />
      </Tabs.Content>
      <Tabs.Content value="changes" tabIndex={-1} className={PANEL}>
        {replaced && <ReleasePanel replaced={replaced} />}
      </Tabs.Content>
    </Tabs.Root>
  );
}
