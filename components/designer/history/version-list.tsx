import { Bookmark } from "lucide-react";
import { type ReactNode, useId } from "react";
import type { VersionView } from "@/server/services/history/list-versions";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { Switch } from "../../ui/switch";
import { TimeAgo } from "../../ui/time-ago";
import { PanelChoice } from "../views/panel-choice";
import { SidePanel } from "../views/side-panel";
import type { Versions } from "./use-versions";
import { versionTitle } from "./version-title";

export function WhoAndWhen({ version: { author, changedAt } }: { version: VersionView }): ReactNode {
  return (
    <>
      {author && `${author} · `}
      <TimeAgo iso={changedAt} />
    </>
  );
}

type Props = {
  versions: Versions;
  newest: number;
  selected: number;
  onSelect(number: number): void;
  onlyNamed: boolean;
  onOnlyNamed(onlyNamed: boolean): void;
};

export function VersionList({ versions, newest, selected, onSelect, onlyNamed, onOnlyNamed }: Props): ReactNode {
  const id = useId();
  const filter = (
    <>
      <label htmlFor={id} className="mr-1 text-[13px] text-muted">
        Only named
      </label>
      <Switch id={id} checked={onlyNamed} onCheckedChange={onOnlyNamed} />
    </>
  );
  return (
    <SidePanel title="Versions" actions={filter}>
      {versions.list?.length === 0 && <p className="pb-4 text-muted">No version has a name yet.</p>}
      <ul className="-m-3 space-y-0.5">
        {versions.list?.map((version) => (
          <PanelChoice
            key={version.number}
            isCurrent={version.number === selected}
            onChoose={() => onSelect(version.number)}
          >
            <span className="min-w-5 text-right text-muted tabular-nums">{version.number}</span>
            <span className="min-w-0 flex-1 *:block *:truncate">
              <span className="font-medium">
                {version.name && (
                  <Bookmark aria-hidden className="mr-1 mb-0.5 inline size-3.5 fill-current text-accent-ink" />
                )}
                {versionTitle(version)}
              </span>
              <span className="text-[13px] text-muted">
                <WhoAndWhen version={version} />
              </span>
            </span>
            {version.number === newest ? (
              <Badge tone="accent">Current</Badge>
            ) : (
              version.builds.length > 0 && <Badge>Built</Badge>
            )}
          </PanelChoice>
        ))}
      </ul>
      {versions.loadEarlier && (
        <Button className="mt-6 w-full" onClick={versions.loadEarlier}>
          Show earlier versions
        </Button>
      )}
    </SidePanel>
  );
}
