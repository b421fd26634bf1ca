import { clsx } from "clsx";
import { Component, type ReactNode, useMemo, useRef, useState } from "react";
import type { Spec } from "@/spec";
import { configure } from "@/spec/configurations/configure";
import { EMPTY_MANIFEST } from "@/spec/payload";
import type { WizardPage } from "@/spec/wizard/pages";
import { ShownDesignContext } from "../designer/state/shown-design";
import { useFit } from "../designer/wizard/canvas/use-fit";
import { TITLE_BAR_HEIGHT } from "../designer/wizard/drawing/look";
import { PagePicture } from "../designer/wizard/scene/page-picture";
import { type Scene, useScene } from "../designer/wizard/scene/use-scene";

type Design = { spec: Spec; assets: readonly string[]; assetBase: string };

const STAGE = "relative overflow-clip bg-linear-to-br from-sunken to-accent-soft";
const MOST_TELLING = ["components", "tasks", "welcome"];

/** A `cropped` window fills the width and loses its lower part, so that its text can be read on a card. */
function Stage({ scene, page, cropped }: { scene: Scene; page?: WizardPage; cropped?: boolean }): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const { width, height } = scene.look.size;
  const scale = Math.min(useFit(stage, { width, height: cropped ? 1 : height + TITLE_BAR_HEIGHT }, 16), 1.15);
  return (
    <div
      ref={stage}
      role="img"
      aria-label={`Setup's page "${page?.label}"`}
      className={clsx(STAGE, cropped ? "h-48" : "h-[min(32rem,85vw)]")}
    >
      <div
        inert
        className={clsx(
          "absolute left-1/2 -translate-x-1/2 shadow-xl shadow-black/20",
          cropped ? "top-4 origin-top" : "top-1/2 -translate-y-1/2",
        )}
        style={{ scale }}
      >
        {page && scene.messages.isLoaded && <PagePicture scene={scene} page={page} />}
      </div>
    </div>
  );
}

function Cover(): ReactNode {
  const scene = useScene();
  const { shown } = scene;
  const telling = MOST_TELLING.flatMap((name) => shown.filter(({ id }) => id === name));
  return <Stage cropped scene={scene} page={shown.find(({ standard }) => !standard) ?? telling[0] ?? shown[0]} />;
}

function Tour(): ReactNode {
  const scene = useScene();
  const [pageId, setPageId] = useState<string>();
  const current = scene.shown.find(({ id }) => id === pageId) ?? scene.shown[0];
  return (
    <>
      <Stage scene={scene} page={current} />
      <nav aria-label="Pages of the wizard" className="flex flex-wrap justify-center gap-1 border-t p-2">
        {scene.shown.map((page) => (
          <button
            key={page.id}
            type="button"
            aria-current={page === current}
            onClick={() => setPageId(page.id)}
            className={clsx(
              "max-w-48 truncate rounded-lg px-2.5 py-1 text-[13px] text-muted",
              "hover:bg-sunken aria-[current=true]:bg-accent-soft aria-[current=true]:text-accent-ink",
            )}
          >
            {page.label}
          </button>
        ))}
      </nav>
    </>
  );
}

export function NoPicture(): ReactNode {
  return <p className={clsx(STAGE, "grid h-48 place-items-center text-muted")}>No picture</p>;
}

/** One stranger's design that cannot be drawn must not take the gallery down. */
class Fence extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? <NoPicture /> : this.props.children;
  }
}

function Shown({ spec, assets, assetBase, children }: Design & { children: ReactNode }): ReactNode {
  const design = useMemo(() => {
    const product = {
      ...spec.product,
      name: spec.product.name || "Your Product",
      version: spec.product.version || "1.0",
    };
    // What is yet to be asked for shows as its name, not as a gap in a sentence.
    const variables = spec.variables.map((each) =>
      each.type === "text" && each.value === "" ? { ...each, value: `[${each.name}]` } : each,
    );
    return {
      context: { spec: configure({ ...spec, product, variables }), payload: EMPTY_MANIFEST, assets },
      assetBase,
    };
  }, [spec, assets, assetBase]);
  return <ShownDesignContext value={design}>{children}</ShownDesignContext>;
}

/** A template's wizard, drawn as the designer draws it: its most telling page, or with `tour` every page. */
export function WizardPreview({ tour, ...design }: Design & { tour?: boolean }): ReactNode {
  return (
    <Fence>
      <Shown {...design}>{tour ? <Tour /> : <Cover />}</Shown>
    </Fence>
  );
}
