import { type ReactNode, useRef } from "react";
import { useFit } from "../wizard/canvas/use-fit";
import { TITLE_BAR_HEIGHT } from "../wizard/drawing/look";
import { PagePicture } from "../wizard/scene/page-picture";
import { useScene } from "../wizard/scene/use-scene";
import { Preview } from "./preview";

export function FolderPagePreview(): ReactNode {
  const scene = useScene();
  const frame = useRef<HTMLDivElement>(null);
  const size = { width: scene.look.size.width, height: scene.look.size.height + TITLE_BAR_HEIGHT };
  const scale = useFit(frame, size);
  const page = scene.shown.find(({ standard }) => standard === "folder");
  const folder = scene.content.folder.value;
  return (
    <Preview caption="In Setup">
      <div ref={frame} className="relative" style={page && { aspectRatio: size.width / size.height }}>
        {page && (
          <div inert className="absolute origin-top-left" style={{ scale }}>
            <PagePicture scene={scene} page={page} />
          </div>
        )}
      </div>
      <p className="text-[13px] wrap-anywhere not-first:mt-2">
        {page ? "Setup suggests" : "Setup does not ask for a folder. It installs into"} {folder}.
      </p>
    </Preview>
  );
}
