import { Boxes } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function ComponentsView(): ReactNode {
  return (
    <ListView
      list="components"
      icon={Boxes}
      title="Components"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
