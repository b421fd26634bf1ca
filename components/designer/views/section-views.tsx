import type { ReactNode } from "react";
import { Requirements } from "../conditions/requirements";
import { KindForm } from "../form/kind-form";
import { FolderPagePreview } from "../preview/folder-page-preview";
import { InstalledAppsPreview, SetupFilePreview, ShortcutsPreview } from "../preview/windows-previews";
import { useDesigner } from "../state/designer-context";
import { TemplateSuggestion } from "../suggestion/template-suggestion";
import { MoreSettings } from "./more-settings";
import { Page } from "./page";
import { SidePanel } from "./side-panel";

function Previews({ children }: { children: ReactNode }): ReactNode {
  return (
    <SidePanel title="What people will see">
      <div className="grid gap-6">{children}</div>
    </SidePanel>
  );
}

export function ProductView(): ReactNode {
  const { spec } = useDesigner();
  const previews = (
    <Previews>
      <SetupFilePreview />
      <InstalledAppsPreview />
      <ShortcutsPreview />
    </Previews>
  );
  return (
    <Page title="Product" intro="How your program introduces itself, in Setup and in Windows." aside={previews}>
      <TemplateSuggestion />
      <div className="card p-5">
        <KindForm owner={{ section: "product" }} item={spec.product} columns={2} />
      </div>
    </Page>
  );
}

export function InstallView(): ReactNode {
  const { spec } = useDesigner();
  const previews = (
    <Previews>
      <FolderPagePreview />
      <SetupFilePreview />
    </Previews>
  );
  return (
    <Page
      title="Installation"
      intro="Who the program is installed for, where it goes, and what it needs."
      aside={previews}
    >
      <div className="card p-5">
        <KindForm owner={{ section: "install" }} item={spec.install} />
      </div>
      <Requirements />
      <MoreSettings />
    </Page>
  );
}
