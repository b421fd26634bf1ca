import { FileCog } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function IniView(): ReactNode {
  return (
    <ListView
      list="ini"
      icon={FileCog}
      title="INI files"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
