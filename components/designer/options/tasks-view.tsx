import { ListChecks } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function TasksView(): ReactNode {
  return (
    <ListView
      list="tasks"
      icon={ListChecks}
      title="Tasks"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
