import type { ReactNode } from "react";
import { toast } from "sonner";
import { useWindowDrop } from "../files/drop-zone";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { Page } from "../views/page";
import { useScene } from "../wizard/scene/use-scene";
import { DocumentsCard } from "./documents-card";
import { PictureCard } from "./picture-card";

export function BrandingView(): ReactNode {
  const { spec } = useDesigner();
  const scene = useScene();
  // The browser would open a file that misses its target, and leave the project.
  useWindowDrop(() => toast("Drop the file on the picture or document that it should become."));
  return (
    <Page
      title="Branding"
      intro="Setup's pictures, icon and documents."
      hint="Drop a file on the place where it belongs."
    >
      <div className="@container grid grid-cols-1 gap-4">
        <div className="grid grid-cols-1 gap-4 @3xl:grid-cols-2">
          <PictureCard place="side" scene={scene} />
          <PictureCard place="header" scene={scene} />
        </div>
        <div className="card p-4">
          <KindForm owner={{ section: "product" }} item={spec.product} only={["icon"]} />
        </div>
        <DocumentsCard />
      </div>
    </Page>
  );
}
