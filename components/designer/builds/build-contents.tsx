import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { clsx } from "clsx";
import { type ReactNode, useEffect, useState } from "react";
import { CONTENT_LABELS, type ContentPart } from "@/spec/sharing/contents";
import { trpc } from "../../api";
import { formatBytes, formatCount } from "../../format";
import { Button } from "../../ui/button";
import { Pending } from "../../ui/pending";

const TYPING_PAUSE_MS = 250;

export function BuildContents({ buildId }: { buildId: string }): ReactNode {
  const [part, setPart] = useState<ContentPart>("files");
  const [typed, setTyped] = useState("");
  const [search, setSearch] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    ...trpc.build.contents.infiniteQueryOptions(
      { buildId, part, search },
      { getNextPageParam: (page) => page.nextCursor },
    ),
    staleTime: Number.POSITIVE_INFINITY,
    placeholderData: keepPreviousData,
  });
  const first = data?.pages[0];
  if (!first) return <Pending error={error} />;

  return (
    <div className="grid grid-cols-1 gap-3">
      <div className="flex flex-wrap gap-1">
        {first.parts.map((each) => (
          <Button
            key={each.part}
            size="small"
            variant="ghost"
            aria-pressed={each.part === part}
            className="aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
            onClick={() => setPart(each.part)}
          >
            {CONTENT_LABELS[each.part]}{" "}
            <span className="font-normal tabular-nums">{each.count.toLocaleString("en")}</span>
          </Button>
        ))}
      </div>
      <div className="flex items-center gap-3">
        <input
          type="search"
          aria-label="Search the contents"
          placeholder="Search"
          maxLength={500}
          className="control"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <p className="shrink-0 text-[13px] text-muted">
          {formatCount(first.count, part === "files" ? "file" : "item")}
          {first.size > 0 && `, ${formatBytes(first.size)}`}
        </p>
      </div>
      <ul aria-label={CONTENT_LABELS[part]} className="divide-y rounded-lg border empty:hidden">
        {data.pages
          .flatMap((page) => page.rows)
          .map(({ title, detail, size }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: Rows are only ever appended.
            <li key={index} className="flex gap-3 px-3 py-1.5">
              <div className="min-w-0 flex-1 wrap-anywhere">
                <p className={clsx(size !== undefined && "font-mono text-xs leading-5")}>{title}</p>
                {detail && <p className="text-[13px] text-muted">{detail}</p>}
              </div>
              {size !== undefined && (
                <span className="shrink-0 text-[13px] text-muted tabular-nums">{formatBytes(size)}</span>
              )}
            </li>
          ))}
      </ul>
      {hasNextPage && (
        <Button busy={isFetching} onClick={() => fetchNextPage()}>
          Show more
        </Button>
      )}
      {first.hasOwnScript && (
        <p className="text-[13px] text-muted">What your own script text and code do is not listed.</p>
      )}
    </div>
  );
}
