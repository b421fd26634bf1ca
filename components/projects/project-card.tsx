import { Download } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { ProjectSummary, WorkspaceSummary } from "@/server/routers";
import { downloadUrl } from "../api";
import { StatusBadge } from "../designer/builds/status-badge";
import { formatCount, projectTitle } from "../format";
import { Badge } from "../ui/badge";
import { buttonClass } from "../ui/button";
import { ProductIcon } from "../ui/product-icon";
import { TimeAgo } from "../ui/time-ago";
import { ProjectMenu } from "./project-menu";

type Props = { project: ProjectSummary; workspaces: WorkspaceSummary[]; showsWorkspace: boolean };

export function ProjectCard({ project, workspaces, showsWorkspace }: Props): ReactNode {
  const { id, version, publisher, icon, fileCount, updatedAt, lastBuild } = project;
  const name = projectTitle(project.name);
  return (
    <li className="linked-card">
      <div className="flex items-start gap-3.5 p-4">
        <ProductIcon projectId={id} icon={icon} size={44} />
        <div className="min-w-0 flex-1 *:truncate">
          <h2 className="text-[15px] font-semibold">
            <Link href={`/projects/${id}`} className="card-link">
              {name}
            </Link>
          </h2>
          <p className="min-h-5 text-muted">{[version, publisher].filter(Boolean).join(" · ")}</p>
          <p className="mt-1.5 text-xs text-muted">
            {formatCount(fileCount, "file")} · edited <TimeAgo iso={updatedAt} />
          </p>
          {showsWorkspace && (
            <p className="mt-2 flex">
              <Badge>{workspaces.find((workspace) => workspace.id === project.workspaceId)?.name}</Badge>
            </p>
          )}
        </div>
        <ProjectMenu project={project} name={name} workspaces={workspaces} />
      </div>
      <div className="mt-auto flex h-11 items-center gap-2 border-t pr-2.5 pl-4 text-[13px] text-muted">
        {lastBuild ? `Build ${lastBuild.number}` : "Not built yet"}
        {lastBuild && <StatusBadge status={lastBuild.status} />}
        {lastBuild?.status === "succeeded" && (
          <a
            href={downloadUrl(lastBuild.id)}
            download
            className={`${buttonClass({ variant: "ghost", size: "small" })} relative ml-auto`}
          >
            <Download aria-hidden className="size-4" /> Download
          </a>
        )}
      </div>
    </li>
  );
}
