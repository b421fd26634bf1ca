import { Code } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function CodeView(): ReactNode {
  return (
    <ListView list="code" icon={Code} title="Code" intro="" addLabel="Add" empty={{ title: "Nothing yet", text: "" }} />
  );
}
