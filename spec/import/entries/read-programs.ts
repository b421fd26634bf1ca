import type { Values } from "../../kinds/fields";
import { splitTemplate } from "./read-files";
import type { Reader } from "./written-line";

const WINDOWS = { runhidden: "hidden", runminimized: "minimized", runmaximized: "maximized" };

function readPlace(folder: string): Values {
  const [, audience, place, subfolder = ""] =
    /^\{(?:group|(auto|common|user)(programs|desktop|startup))\}(?:\\(.+))?$/.exec(folder) ?? [];
  if (folder === "{group}" || folder.startsWith("{group}\\") || place === "programs") {
    return { location: "startMenu", audience: audience ?? "group", subfolder };
  }
  if (!place || subfolder) return { location: "folder", folder };
  return { location: place, audience: audience === "auto" ? "usual" : (audience ?? "usual") };
}

export const readShortcut: Reader = (line) => {
  const [folder, name] = splitTemplate(line.text("Name"));
  return {
    list: "shortcuts",
    values: {
      ...readPlace(folder),
      name,
      target: line.text("Filename"),
      arguments: line.text("Parameters"),
      workingFolder: line.text("WorkingDir"),
      icon: line.text("IconFilename"),
      iconIndex: line.number("IconIndex"),
      tooltip: line.text("Comment"),
      appUserModelId: line.text("AppUserModelID"),
      window: line.lastChoice(WINDOWS, "normal"),
      onlyIfTargetExists: line.has("createonlyiffileexists"),
      keepOnUninstall: line.has("uninsneveruninstall"),
    },
  };
};

export const readRunStep: Reader = (line) => {
  const [atFinish, isShell] = [line.has("postinstall"), line.has("shellexec")];
  const accounts: Record<string, string> = atFinish ? { runascurrentuser: "setup" } : { runasoriginaluser: "original" };
  return {
    list: "run",
    values: {
      target: line.text("Filename"),
      arguments: line.text("Parameters"),
      workingFolder: line.text("WorkingDir"),
      moment: line.table.name === "UninstallRun" ? "uninstall" : atFinish ? "finish" : "install",
      label: line.text("Description"),
      status: line.text("StatusMsg"),
      ticked: !line.has("unchecked"),
      start: isShell ? "shell" : "direct",
      wait: line.choice({ nowait: "no", waituntilidle: "idle", waituntilterminated: "exit" }, isShell ? "no" : "exit"),
      window: line.lastChoice(WINDOWS, "normal"),
      account: line.choice(accounts, "usual"),
      silent: line.choice({ skipifsilent: "skip", skipifnotsilent: "only" }, "run"),
      verb: line.plain("Verb"),
      runOnceId: line.plain("RunOnceId"),
      skipIfMissing: line.has("skipifdoesntexist"),
    },
  };
};
