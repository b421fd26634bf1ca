import { useSubscription } from "@trpc/tanstack-react-query";
import { clsx } from "clsx";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { BuildLogLine, BuildView } from "@/server/routers";
import { messageOf, trpc } from "../../api";
import { useDesigner } from "../state/designer-context";

/** How near the end, in pixels, still counts as following the log. */
const FOLLOW_MARGIN = 24;

export function BuildLog({ build }: { build: BuildView }): ReactNode {
  const { builds } = useDesigner();
  const [lines, setLines] = useState<BuildLogLine[]>([]);
  const box = useRef<HTMLDivElement>(null);
  const follows = useRef(true);

  const stream = useSubscription(
    trpc.build.watch.subscriptionOptions(
      { buildId: build.id },
      {
        onData({ data }) {
          builds.update(data.build);
          setLines((known) => [...known, ...data.lines.filter(({ seq }) => seq > (known.at(-1)?.seq ?? 0))]);
        },
      },
    ),
  );

  useEffect(() => {
    if (lines.length > 0 && follows.current) box.current?.scrollTo({ top: box.current.scrollHeight });
  }, [lines]);

  return (
    <div
      ref={box}
      role="log"
      aria-label="Build log"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        follows.current = scrollHeight - scrollTop - clientHeight < FOLLOW_MARGIN;
      }}
      className={clsx(
        "max-h-72 min-h-32 overflow-y-auto rounded-lg bg-[#0b0e13] p-3.5",
        "font-mono text-xs leading-5 text-slate-200",
      )}
    >
      {lines.map(({ seq, at, text }) => (
        <p key={seq} className="flex gap-3">
          <time className="shrink-0 text-slate-400">{new Date(at).toLocaleTimeString("en-GB")}</time>
          <span className="whitespace-pre-wrap wrap-anywhere">{text}</span>
        </p>
      ))}
      {stream.error && (
        <p className="text-amber-300">{stream.status === "error" ? messageOf(stream.error) : "Reconnecting…"}</p>
      )}
    </div>
  );
}
