import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { BuildView } from "@/server/routers";
import { trpc } from "../../api";
import { Pending } from "../../ui/pending";
import { ComparisonView } from "../history/comparison-view";

export function BuildChanges({ build: { id, configuration } }: { build: BuildView }): ReactNode {
  const { data, error } = useQuery(trpc.build.changes.queryOptions({ buildId: id }, { refetchOnWindowFocus: false }));
  const kind = `successful build${configuration && ` of ${configuration}`}`;
  if (data === undefined) return <Pending error={error} />;
  if (data === null) return <p className="py-4 text-muted">There is no earlier {kind} to compare with.</p>;
  return (
    <>
      <p className="mb-3 wrap-anywhere text-muted">
        Since build {data.previous.number} ({data.previous.version}), the {kind} before this one.
      </p>
      <ComparisonView comparison={data.comparison} />
    </>
  );
}
