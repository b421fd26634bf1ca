import { clsx } from "clsx";
import { EyeOff } from "lucide-react";
import { type KeyboardEvent, memo, type ReactNode, useDeferredValue, useEffect, useRef } from "react";
import type { WizardPage } from "@/spec/wizard/pages";
import { useDesigner } from "../../state/designer-context";
import { matchesKeys } from "../../state/keys";
import { TITLE_BAR_HEIGHT } from "../drawing/look";
import { describeMarks, Marks, severityOf } from "../marks";
import { PagePicture } from "../scene/page-picture";
import type { Scene } from "../scene/use-scene";
import { carry, useCarried } from "../state/carry";
import { useEditor } from "../state/editor";

const THUMBNAIL_HEIGHT = 56;

const Thumbnail = memo(function Thumbnail({ scene, pageId }: { scene: Scene; pageId: string }): ReactNode {
  const { width, height } = scene.look.size;
  const scale = THUMBNAIL_HEIGHT / height;
  const page = scene.pages.find(({ id }) => id === pageId);
  return (
    <span
      inert
      className="block overflow-hidden rounded-[inherit] bg-white contain-strict"
      style={{ width: width * scale, height: THUMBNAIL_HEIGHT }}
    >
      <span
        className="block origin-top-left"
        style={{ transform: `scale(${scale}) translateY(${-TITLE_BAR_HEIGHT}px)` }}
      >
        {page && <PagePicture scene={scene} page={page} />}
      </span>
    </span>
  );
});

/** A page in the strip. One that Setup passes over is only a narrow tab. */
export function PageTile({ page, followsGap }: { page: WizardPage; followsGap: boolean }): ReactNode {
  const { spec, problems, canEdit } = useDesigner();
  const { scene, page: current, select, pageActions } = useEditor();
  // The canvas comes first. Thumbnails catch up when there is time.
  const lazyScene = useDeferredValue(scene);
  const isCarried = useCarried(
    (carried) => carried !== null && "page" in carried.cargo && carried.cargo.page === page.id,
  );
  const tile = useRef<HTMLLIElement>(null);
  const { id, standard, on, lacks } = page;
  const label = standard ? page.label : scene.ownText(id, "title") || page.label;
  const isMovable = canEdit && !standard;
  const isCurrent = id === current.id;
  const controlIds = spec.controls.filter((control) => control.page === id).map((control) => control.id);
  const marks = { conditional: page.condition !== null, severity: severityOf(problems, [id, ...controlIds]) };
  const outline = isCurrent ? "ring-2 ring-accent" : "ring-1 ring-line-strong group-hover:ring-muted";

  useEffect(() => {
    if (isCurrent) tile.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isCurrent]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!isMovable) return;
    if (matchesKeys(event, "Alt+ArrowLeft")) pageActions.step(id, -1);
    else if (matchesKeys(event, "Alt+ArrowRight")) pageActions.step(id, 1);
    else if (matchesKeys(event, "Delete") || matchesKeys(event, "Backspace")) pageActions.remove(id);
    else return;
    event.preventDefault();
  }

  return (
    <li ref={tile} className={clsx("group relative shrink-0 scroll-mx-10", isCarried && "opacity-40")}>
      <button
        type="button"
        data-page
        aria-label={label}
        aria-current={isCurrent ? "page" : undefined}
        title={[`${label}.`, on ? lacks : "Switched off.", describeMarks(marks)].filter(Boolean).join(" ")}
        tabIndex={isCurrent ? 0 : -1}
        onClick={() => select([], id)}
        onPointerDown={(press) => isMovable && carry(press, { label, page: id })}
        onKeyDown={onKeyDown}
        className={clsx(
          "block rounded-md text-[11px] outline-offset-3 select-none",
          isCurrent ? "font-medium text-accent-ink" : "text-muted",
          isMovable && "cursor-grab! touch-pan-y",
        )}
      >
        {on && !lacks ? (
          <>
            <span className={clsx("block rounded-sm", outline)}>
              <Thumbnail scene={lazyScene} pageId={id} />
            </span>
            <span className="mt-1 block w-0 min-w-full truncate leading-4">{label}</span>
          </>
        ) : (
          <span
            className={clsx(
              "block h-19 w-6 rotate-180 truncate rounded-md border px-0.5 leading-5.5 [writing-mode:vertical-rl]",
              isCurrent ? "border-accent bg-accent-soft" : "border-dashed border-line-strong group-hover:bg-sunken",
            )}
          >
            {label}
          </span>
        )}
      </button>
      {followsGap && <span className="absolute -top-1 -left-1.5 h-21 w-1 rounded-full bg-accent" />}
      <Marks {...marks} className="pointer-events-none absolute -top-1.5 -left-1" />
      {canEdit && standard && page.canSwitch && on && !lacks && (
        <button
          type="button"
          aria-label={`Switch off ${label}`}
          title="Switch this page off"
          tabIndex={isCurrent ? 0 : -1}
          onClick={() => pageActions.switchTo(standard, false)}
          className={clsx(
            "absolute -top-1.5 -right-1.5 flex size-6 items-center justify-center rounded-full border bg-raised",
            "text-muted opacity-0 shadow-sm group-hover:opacity-100 hover:text-ink focus-visible:opacity-100",
          )}
        >
          <EyeOff aria-hidden className="size-3.5" />
        </button>
      )}
    </li>
  );
}
