import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId, useState } from "react";
import type { VersionView } from "@/server/services/history/list-versions";
import { configurationOf } from "@/spec/configurations/choose";
import { trpc } from "../../api";
import { Pending } from "../../ui/pending";
import { Select } from "../../ui/select";
import { useDesigner } from "../state/designer-context";
import { Page } from "../views/page";
import { ComparisonView } from "./comparison-view";
import { chooseVersion, useChosenVersion, useLiveHistory, useVersions } from "./use-versions";
import { VersionActions } from "./version-actions";
import { VersionList, WhoAndWhen } from "./version-list";
import { versionTitle } from "./version-title";

type Props = { version: VersionView; known: VersionView[]; newest: number };

function Changes({ version: { number }, known, newest }: Props): ReactNode {
  const { projectId, context } = useDesigner();
  const id = useId();
  const [chosen, choose] = useState(number > 1 ? String(number - 1) : "current");
  const other = chosen === "current" ? newest : Number(chosen);
  const [from, to] = [Math.min(number, other), Math.max(number, other)];
  const configuration = configurationOf(context.spec);
  const { data, error } = useQuery(
    trpc.history.compare.queryOptions({ projectId, from, to, configuration: configuration?.id }, { gcTime: 0 }),
  );

  const titles = new Map(known.map((each) => [each.number, versionTitle(each)]));
  if (number > 1 && !titles.has(number - 1)) titles.set(number - 1, "The one before");
  titles.delete(number);
  const options = [
    ...(number === newest ? [] : [{ value: "current", label: "The current state" }]),
    ...Array.from(titles, ([each, title]) => ({ value: String(each), label: `Version ${each}: ${title}` })),
  ];
  return (
    <>
      <div className="flex items-center gap-3">
        <label htmlFor={id} className="shrink-0 font-medium">
          Compare with
        </label>
        <div className="w-72 min-w-0">
          <Select id={id} value={chosen} options={options} onChange={choose} />
        </div>
        <p className="ml-auto shrink-0 text-[13px] text-muted">
          From version {from} to {to}
        </p>
      </div>
      {data ? <ComparisonView comparison={data} configuration={configuration?.name} /> : <Pending error={error} />}
    </>
  );
}

function VersionDetails({ version, known, newest }: Props): ReactNode {
  const { canEdit } = useDesigner();
  const { number, builds, isOpen } = version;
  return (
    <section aria-label={`Version ${number}`} className="card grid grid-cols-1 gap-4 p-5">
      <header className="flex items-start gap-2">
        <div className="min-w-0 flex-1">
          <h2 className="text-base font-semibold wrap-anywhere">
            Version {number}: {versionTitle(version)}
          </h2>
          <p className="text-[13px] wrap-anywhere text-muted">
            <WhoAndWhen version={version} />
            {builds.length > 0 && ` · ${builds.length === 1 ? "Build" : "Builds"} ${builds.join(", ")}`}
            {isOpen && " · Still taking edits"}
          </p>
        </div>
        {canEdit && <VersionActions version={version} isNewest={number === newest} />}
      </header>
      {newest > 1 ? (
        <Changes {...{ version, known, newest }} />
      ) : (
        <p className="text-muted">Once you change something, you can compare and restore here.</p>
      )}
    </section>
  );
}

export function HistoryView(): ReactNode {
  const { projectId } = useDesigner();
  useLiveHistory();
  const [onlyNamed, setOnlyNamed] = useState(false);
  const [all, named] = [useVersions(false), useVersions(true)];
  const chosen = useChosenVersion(projectId);
  const known = [...(all.list ?? []), ...(named.list ?? [])];
  const [newest] = all.list ?? [];
  const found = known.find(({ number }) => number === chosen);
  const version = found ?? newest;

  // A build may point at a version that is further back than the list reaches.
  const reached = all.list?.at(-1)?.number ?? 0;
  // biome-ignore lint/correctness/useExhaustiveDependencies: Once for each page that arrives.
  useEffect(() => {
    if (!found && chosen !== undefined && chosen < reached) all.loadEarlier?.();
  }, [chosen, reached]);

  return (
    <Page
      title="History"
      intro="Versions of your design and files are kept as you work."
      aside={
        newest &&
        version && (
          <VersionList
            versions={onlyNamed ? named : all}
            newest={newest.number}
            selected={version.number}
            onSelect={(number) => chooseVersion(projectId, number === newest.number ? undefined : number)}
            onlyNamed={onlyNamed}
            onOnlyNamed={setOnlyNamed}
          />
        )
      }
    >
      {newest && version ? (
        <VersionDetails key={version.number} version={version} known={known} newest={newest.number} />
      ) : (
        <Pending error={all.error} />
      )}
    </Page>
  );
}
