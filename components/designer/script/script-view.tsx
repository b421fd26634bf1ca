import type { ReactNode } from "react";
import { CopyButton } from "../../ui/copy-button";
import { Page } from "../views/page";
import { ScriptBody } from "./script-body";
import { useScript } from "./use-script";

export function ScriptView(): ReactNode {
  const live = useScript();
  return (
    <Page
      fullWidth
      title="Script"
      intro="The Inno Setup script that your design makes. Click a line to go to its item."
      actions={live.script && <CopyButton text={live.script.text} what="the script" />}
    >
      <ScriptBody {...live} isBeside={false} />
    </Page>
  );
}
