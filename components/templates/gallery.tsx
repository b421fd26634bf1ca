"use client";

import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { clsx } from "clsx";
import { FileInput, SearchX } from "lucide-react";
import { type ReactNode, useDeferredValue, useState } from "react";
import { useOptionalUser } from "../account/user";
import { trpc } from "../api";
import { AppPage } from "../shell/app-page";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { Failure } from "../ui/failure";
import { Pending } from "../ui/pending";
import { SearchInput } from "../ui/search-input";
import { Select } from "../ui/select";
import { ImportTemplateDialog } from "./import-dialog";
import { TemplateCard } from "./template-card";

const ORIGINS = [
  { value: "all", label: "All templates" },
  { value: "shipped", label: "Built in" },
  { value: "mine", label: "From my workspaces" },
] as const;

type Origin = (typeof ORIGINS)[number]["value"];

function Tags({ tags, chosen, onChoose }: { tags: string[]; chosen: string; onChoose(tag: string): void }): ReactNode {
  return (
    <fieldset aria-label="Tags" className="-mt-3 flex flex-wrap gap-1.5 empty:hidden">
      {[...new Set([...tags, chosen])].filter(Boolean).map((tag) => (
        <button
          key={tag}
          type="button"
          aria-pressed={tag === chosen}
          onClick={() => onChoose(tag === chosen ? "" : tag)}
          className={clsx(
            "rounded-full border bg-surface px-2.5 py-0.5 text-[13px] text-muted",
            "hover:text-ink aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent-ink",
          )}
        >
          {tag}
        </button>
      ))}
    </fieldset>
  );
}

export function Gallery(): ReactNode {
  const user = useOptionalUser();
  const [typed, setTyped] = useState("");
  const [tag, setTag] = useState("");
  const [from, setFrom] = useState<Origin>("all");
  const [isImporting, setImporting] = useState(false);
  const search = useDeferredValue(typed);
  const { data, error, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery(
    trpc.template.list.infiniteQueryOptions(
      { search, tag, from },
      { getNextPageParam: (page) => page.nextCursor, placeholderData: keepPreviousData, gcTime: 0 },
    ),
  );
  // Use counts move templates between pages.
  const templates = [
    ...new Map(data?.pages.flatMap((page) => page.templates).map((found) => [found.key, found])).values(),
  ];

  return (
    <AppPage
      title="Templates"
      intro="Start from an installer that already does the right things. To share your own, choose Export in a project."
      actions={
        user && (
          <Button icon={FileInput} onClick={() => setImporting(true)}>
            Import
          </Button>
        )
      }
    >
      <search className="flex flex-wrap gap-2">
        <SearchInput label="Search templates" value={typed} onChange={setTyped} className="flex-1 basis-64" />
        <div className="w-full sm:w-56">
          <Select
            aria-label="Show"
            value={from}
            options={ORIGINS.filter(({ value }) => user || value !== "mine")}
            onChange={(value) => setFrom(value as Origin)}
          />
        </div>
      </search>
      <Tags tags={data?.pages[0]?.tags ?? []} chosen={tag} onChoose={setTag} />
      {data ? <Failure error={error} /> : <Pending error={error} />}
      {data && templates.length === 0 && (
        <EmptyState icon={SearchX} title="No template matches">
          Try other words, or publish one of your projects as a template.
        </EmptyState>
      )}
      <ul aria-label="Templates" className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {templates.map((template) => (
          <TemplateCard key={template.key} template={template} />
        ))}
      </ul>
      {hasNextPage && (
        <Button className="mx-auto" busy={isFetchingNextPage} onClick={() => fetchNextPage()}>
          Show more
        </Button>
      )}
      {isImporting && <ImportTemplateDialog onClose={() => setImporting(false)} />}
    </AppPage>
  );
}
