import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { ListView } from "../views/list-views";

export function LanguagesView(): ReactNode {
  return (
    <ListView
      list="languages"
      icon={Languages}
      title="Languages"
      intro=""
      addLabel="Add"
      empty={{ title: "Nothing yet", text: "" }}
    />
  );
}
