import { Variable } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function VariablesView(): ReactNode {
  return (
    <ListView
      list="variables"
      icon={Variable}
      title="Variables"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
