import Link from "next/link";
import type { ReactNode } from "react";
import type { TemplatePage, TemplateSummary } from "@/server/routers";
import { formatCount } from "../format";
import { Badge } from "../ui/badge";
import { templatePath, versionUrl } from "./addresses";
import { NoPicture, WizardPreview } from "./wizard-preview";

/** A publisher chooses their name, so the mark of a shipped template is not a name. */
export function Byline({ template }: { template: TemplateSummary }): ReactNode {
  const { publisher, useCount, audience, takenDown } = template;
  return (
    <span className="flex min-w-0 items-center gap-2">
      {publisher === null ? <Badge tone="accent">Built in</Badge> : <span className="truncate">By {publisher}</span>}
      {audience !== "everyone" && <Badge>{audience === "link" ? "By link" : "Workspace"}</Badge>}
      {takenDown && <Badge tone="danger">Taken down</Badge>}
      {useCount > 0 && (
        <span className="ml-auto shrink-0">Used {useCount === 1 ? "once" : formatCount(useCount, "time")}</span>
      )}
    </span>
  );
}

export function TemplateCard({ template }: { template: TemplatePage["templates"][number] }): ReactNode {
  const { key, name, description, latest, look } = template;
  return (
    <li className="linked-card">
      {look ? <WizardPreview {...look} assetBase={`${versionUrl(key, latest)}/assets`} /> : <NoPicture />}
      <div className="flex flex-1 flex-col gap-1 border-t p-4">
        <h2 className="truncate text-[15px] font-semibold">
          <Link href={templatePath(key)} className="card-link">
            {name}
          </Link>
        </h2>
        <p className="line-clamp-3 wrap-anywhere text-muted">{description.split(/\n\s*\n/)[0]}</p>
        <p className="mt-auto pt-2 text-[13px] text-muted">
          <Byline template={template} />
        </p>
      </div>
    </li>
  );
}
