import { Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function DeletionsView(): ReactNode {
  return (
    <ListView
      list="deletions"
      icon={Eraser}
      title="Clean-up"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
