import { AppWindow } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function WizardView(): ReactNode {
  return (
    <ListView
      list="pages"
      icon={AppWindow}
      title="Wizard"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
