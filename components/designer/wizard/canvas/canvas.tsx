import { clsx } from "clsx";
import { Pencil } from "lucide-react";
import { type PointerEvent, type ReactNode, type RefObject, useRef } from "react";
import { surfaceOf } from "@/spec/wizard/geometry";
import { useDesigner } from "../../state/designer-context";
import { useEditCommands } from "../../state/editing";
import { isTypingIn } from "../../state/keys";
import { placed, TITLE_BAR_HEIGHT } from "../drawing/look";
import { moved, scaled } from "../geometry/rects";
import { PagePicture } from "../scene/page-picture";
import { useEditor } from "../state/editor";
import { InlineEditor } from "./inline-editor";
import { Overlay } from "./overlay";
import { PageNotice } from "./page-notice";
import { useGestures } from "./use-gestures";
import { useInPlace } from "./use-in-place";

const EDITABLE = clsx(
  "**:data-message:cursor-text **:data-message:outline-offset-1",
  "**:data-message:outline-[#2457e6]/60 **:data-message:hover:outline-1",
);

/** The page on show, to be edited. `stage` scrolls, the sheet holds the window, and the surface holds the controls. */
export function Canvas({ stage, zoom }: { stage: RefObject<HTMLElement | null>; zoom: number }): ReactNode {
  const { scene, page, selected, select, actions } = useEditor();
  const { canEdit } = useDesigner();
  const sheet = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const gestures = useGestures({ stage, surface }, zoom);
  const { typing, openText, openControl, close } = useInPlace(sheet, zoom);
  const { width, height } = scene.look.size;
  const [only] = selected.length === 1 ? selected : [];
  const drafted = gestures.draft?.controls ?? [];
  const stored = scene.spec.controls.filter(
    (control) => control.page === page.id && !drafted.some(({ id }) => id === control.id),
  );

  useEditCommands([
    {
      label: "Edit the caption",
      icon: Pencil,
      keys: ["F2", "Enter"],
      disabled: !only,
      run: () => only && openControl(only),
    },
  ]);

  function onPointerDown(press: PointerEvent): void {
    const target = press.target as Element;
    // The stage itself is hit only on its scroll bars.
    if (target === stage.current) return;
    gestures.pressBackground(press, () => {
      if (!press.shiftKey) select([]);
      openText(target);
    });
  }

  function onClose(byKey: boolean): void {
    close();
    if (byKey) stage.current?.focus();
  }

  return (
    <div className="relative min-h-0 flex-1 bg-sunken">
      <section
        ref={stage}
        aria-label="Canvas"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and takes the arrow keys.
        tabIndex={0}
        onPointerDown={onPointerDown}
        onKeyDown={(event) => !isTypingIn(event.target) && !event.defaultPrevented && gestures.pressArrow(event)}
        className={clsx(
          "size-full overflow-auto select-none",
          selected.length > 0 ? "outline-none" : "-outline-offset-2",
        )}
      >
        <div className="grid min-h-full w-max min-w-full place-items-center overflow-clip p-1.5">
          <div
            ref={sheet}
            className="relative"
            style={{ width: width * zoom, height: (height + TITLE_BAR_HEIGHT) * zoom }}
          >
            <div
              className={clsx("absolute origin-top-left", canEdit && !gestures.draft && !gestures.marquee && EDITABLE)}
              style={{ scale: zoom }}
            >
              <PagePicture scene={scene} page={page} controls={[...stored, ...drafted]} faded={actions.cutIds} />
            </div>
            <div
              ref={surface}
              data-overlay
              className="pointer-events-none"
              style={placed(scaled(moved(surfaceOf(scene.spec, page.id), { x: 0, y: TITLE_BAR_HEIGHT }), zoom))}
            >
              <Overlay zoom={zoom} gestures={gestures} isTyping={typing !== undefined} onOpen={openControl} />
            </div>
            {typing && <InlineEditor {...typing} onClose={onClose} />}
          </div>
        </div>
      </section>
      <PageNotice />
    </div>
  );
}
