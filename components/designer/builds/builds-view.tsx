import { Package } from "lucide-react";
import type { ReactNode } from "react";
import type { BuildView } from "@/server/routers";
import { formatBytes } from "../../format";
import { Button } from "../../ui/button";
import { Failure } from "../../ui/failure";
import { TimeAgo } from "../../ui/time-ago";
import { useDesigner } from "../state/designer-context";
import { EmptyCard, Page } from "../views/page";
import { PanelChoice } from "../views/panel-choice";
import { SidePanel } from "../views/side-panel";
import { BuildDetails } from "./build-details";
import { LatestButton } from "./sharing/latest";
import { StatusBadge } from "./status-badge";

function BuildList({ list }: { list: BuildView[] }): ReactNode {
  const { builds } = useDesigner();
  return (
    <SidePanel title="All builds">
      <ul className="-m-3 space-y-0.5">
        {list.map((build) => (
          <PanelChoice key={build.id} isCurrent={build === builds.selected} onChoose={() => builds.select(build.id)}>
            <span className="min-w-0 flex-1 *:block *:truncate">
              <span className="font-medium">
                Build {build.number} <span className="ml-1 font-normal text-muted">{build.version}</span>
              </span>
              <span className="text-[13px] text-muted">
                {build.configuration && <span className="font-medium text-ink">{build.configuration} · </span>}
                <TimeAgo iso={build.createdAt} />
                {build.size !== null && ` · ${formatBytes(build.size)}`}
                {build.isReleased && <span className="block font-medium text-accent-ink">Released</span>}
              </span>
            </span>
            <StatusBadge status={build.status} />
          </PanelChoice>
        ))}
      </ul>
      {builds.loadEarlier && (
        <Button className="mt-6 w-full" onClick={builds.loadEarlier}>
          Show earlier builds
        </Button>
      )}
    </SidePanel>
  );
}

export function BuildsView(): ReactNode {
  const { list, selected, error } = useDesigner().builds;
  return (
    <Page
      title="Builds"
      intro="The installers that you have built, to download and to share."
      actions={selected && <LatestButton />}
      aside={list && selected && <BuildList list={list} />}
    >
      {!list && <Failure error={error} />}
      {selected && <BuildDetails key={selected.id} build={selected} />}
      {list?.length === 0 && (
        <EmptyCard icon={Package} title="No builds yet">
          Build, at the top right, turns the design into a setup.exe.
        </EmptyCard>
      )}
    </Page>
  );
}
