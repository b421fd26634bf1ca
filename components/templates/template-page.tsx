"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { clsx } from "clsx";
import { Download, Plus } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import type { TemplateView } from "@/server/routers";
import { withNext } from "../account/next-path";
import { useOptionalUser } from "../account/user";
import { messageOf, statusOf, trpc } from "../api";
import { AppPage } from "../shell/app-page";
import { DeadEnd } from "../shell/dead-end";
import { TabTitle } from "../shell/tab-title";
import { TopBar } from "../shell/top-bar";
import { Badge } from "../ui/badge";
import { Button, buttonClass } from "../ui/button";
import { Callout } from "../ui/callout";
import { TimeAgo } from "../ui/time-ago";
import { templatePath, versionUrl } from "./addresses";
import { Disclosure } from "./disclosure";
import { SharingCard } from "./sharing-card";
import { TakeDownButton } from "./take-down";
import { Byline } from "./template-card";
import { UseTemplateDialog } from "./use-dialog";
import { WizardPreview } from "./wizard-preview";

function Versions({ template, onChoose }: { template: TemplateView; onChoose(version: number): void }): ReactNode {
  return (
    <section aria-label="Versions" className="card p-5">
      <h2 className="text-base font-semibold">Versions</h2>
      <ul className="-mx-2 mt-2 max-h-72 overflow-y-auto">
        {template.versions.map(({ number, notes, createdAt }) => (
          <li key={number}>
            <button
              type="button"
              aria-current={number === template.version}
              onClick={() => onChoose(number)}
              className={clsx(
                "w-full rounded-lg px-2 py-1.5 text-left -outline-offset-2",
                "hover:bg-sunken aria-[current=true]:bg-accent-soft",
              )}
            >
              <span className="flex justify-between gap-2">
                <span className="font-medium">Version {number}</span>
                <span className="text-[13px] text-muted">
                  <TimeAgo iso={createdAt} />
                </span>
              </span>
              <span className="block text-[13px] wrap-anywhere text-muted">{notes}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Actions({ template }: { template: TemplateView }): ReactNode {
  const { key, version } = template;
  const [isUsing, setUsing] = useState(false);
  return (
    <>
      <a href={`${versionUrl(key, version)}/export`} download className={buttonClass()}>
        <Download aria-hidden className="size-4" /> Export
      </a>
      {useOptionalUser() ? (
        <Button variant="primary" icon={Plus} onClick={() => setUsing(true)}>
          Use this template
        </Button>
      ) : (
        <Link href={withNext("/sign-in", templatePath(key))} className={buttonClass({ variant: "primary" })}>
          Sign in to use it
        </Link>
      )}
      {isUsing && <UseTemplateDialog template={template} onClose={() => setUsing(false)} />}
    </>
  );
}

export function TemplatePage({ templateKey: key }: { templateKey: string }): ReactNode {
  const [wanted, setWanted] = useState<number>();
  const query = trpc.template.get.queryOptions(
    { key, version: wanted },
    { placeholderData: keepPreviousData, gcTime: 0 },
  );
  const { data: template, error, refetch } = useQuery(query);
  if (statusOf(error) === 404) {
    return (
      <DeadEnd title="There is no such template">It may have been removed, or its link may have been revoked.</DeadEnd>
    );
  }
  if (error && !template) {
    return (
      <DeadEnd title="The template could not be opened" onRetry={refetch}>
        {messageOf(error)}
      </DeadEnd>
    );
  }
  if (!template) return <TopBar />;

  const { document, assets, version, latest, own, takenDown, canTakeDown } = template;
  const actions = (
    <>
      {canTakeDown && <TakeDownButton template={template} />}
      {!takenDown && <Actions template={template} />}
    </>
  );
  return (
    <AppPage
      title={document.name}
      intro={
        <span className="flex">
          <Byline template={template} />
        </span>
      }
      actions={actions}
    >
      <TabTitle name={document.name} />
      {takenDown && <Callout severity="error">An administrator took this template down: {takenDown}</Callout>}
      {version !== latest && (
        <Callout severity="notice">
          This is version {version}. The latest is version {latest}.
        </Callout>
      )}
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_25rem]">
        <div className="grid grid-cols-1 gap-6">
          <div className="card overflow-clip">
            <WizardPreview
              key={version}
              tour
              spec={document.spec}
              assets={assets}
              assetBase={`${versionUrl(key, version)}/assets`}
            />
          </div>
          <section aria-label="About" className="card grid grid-cols-1 gap-3 p-5">
            <h2 className="text-base font-semibold">About</h2>
            <p className="leading-relaxed wrap-anywhere whitespace-pre-line">
              {document.description || "Its publisher gave no description."}
            </p>
            <p className="flex flex-wrap gap-1.5 empty:hidden">
              {document.tags.map((tag) => (
                <Badge key={tag}>{tag}</Badge>
              ))}
            </p>
          </section>
          <Versions template={template} onChoose={setWanted} />
        </div>
        <div className="grid grid-cols-1 gap-6">
          {own && <SharingCard template={template} own={own} />}
          <div className="card p-5">
            <Disclosure template={template} />
          </div>
        </div>
      </div>
    </AppPage>
  );
}
