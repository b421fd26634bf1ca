import type { ReactNode } from "react";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { Page } from "../views/page";

export function BrandingView(): ReactNode {
  return (
    <Page title="Branding" intro="">
      <KindForm owner={{ section: "branding" }} item={useDesigner().spec.branding} />
    </Page>
  );
}
