import { type ReactNode, useRef } from "react";
import { changeOf } from "@/spec";
import { Failure } from "../../ui/failure";
import { FileDrop } from "../../ui/file-drop";
import { KindForm } from "../form/kind-form";
import { useAssetUpload } from "../form/use-asset-upload";
import { useDesigner } from "../state/designer-context";
import { useFit } from "../wizard/canvas/use-fit";
import { TITLE_BAR_HEIGHT } from "../wizard/drawing/look";
import { PagePicture } from "../wizard/scene/page-picture";
import type { Scene } from "../wizard/scene/use-scene";

const OWNER = { section: "branding" } as const;

/** Pages that have the picture, of which the first that Setup shows is the example. */
const EXAMPLES = { side: ["welcome", "finished"], header: ["license", "folder", "ready", "installing"] };

/** One of the wizard's two pictures: a page that shows it and takes a dropped file, over its settings. */
export function PictureCard({ place, scene }: { place: "side" | "header"; scene: Scene }): ReactNode {
  const { spec, edit } = useDesigner();
  const upload = useAssetUpload("picture", (name) => edit(changeOf(OWNER, { [`${place}Image`]: name })));
  const stage = useRef<HTMLDivElement>(null);
  const { width, height } = scene.look.size;
  const scale = useFit(stage, { width, height: height + TITLE_BAR_HEIGHT }, 16);
  const page = scene.shown.find(({ id }) => EXAMPLES[place].includes(id));
  return (
    <section aria-label={`The ${place} picture`} className="card min-w-0">
      <FileDrop className="rounded-t-xl bg-sunken" onFile={upload.mutate}>
        <div
          ref={stage}
          role="img"
          aria-label={`Setup with its ${place} picture`}
          className="relative h-72 overflow-clip"
        >
          <div inert className="absolute top-1/2 left-1/2 -translate-1/2" style={{ scale }}>
            {page && <PagePicture scene={scene} page={page} />}
          </div>
        </div>
      </FileDrop>
      <div className="grid grid-cols-1 gap-4 p-4">
        <Failure error={upload.error} />
        <KindForm owner={OWNER} item={spec.branding} only={[`${place}Image`]} />
        {spec.branding[`${place}Image`] && (
          <div className="grid grid-cols-2 items-start gap-4">
            <KindForm owner={OWNER} item={spec.branding} only={[`${place}Fit`]} />
            <KindForm owner={OWNER} item={spec.branding} only={[`${place}Background`]} />
          </div>
        )}
      </div>
    </section>
  );
}
