import { isInstalled } from "../installed-files";
import { type Context, type Entry, error, type Finding, warning } from "../kinds/kind";
import { checkTarget, isAddress } from "../kinds/program-target";
import type { Shortcut } from "../kinds/shortcut";
import type { Spec } from "../schema";
import { toFileName } from "../text/file-name";
import { expandTemplate, literal, toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";
import { windowsNameFault } from "../windows-names";
import { PLACES, shortcutFolder } from "./shortcut-places";

type Findings = Generator<Finding<Shortcut>>;

export function shortcutName({ name, target }: Shortcut, { product }: Spec): string {
  return name || literal(toFileName(target === "{uninstallexe}" ? `Uninstall ${product.name}` : product.name));
}

function* checkName(item: Entry<Shortcut>, { spec }: Context): Findings {
  const fault = windowsNameFault(`${expandTemplate(item.name, () => "x")}.lnk`);
  if (fault) {
    const mended = toFileName(expandTemplate(item.name, () => ""));
    const fix = { title: `Use "${mended}"`, values: { name: literal(mended) } };
    yield error("name", "invalid-shortcut-name", `A shortcut cannot have this name: ${fault}.`, fix);
  }
  const fileOf = (one: Shortcut): string => `${shortcutFolder(one, spec)}\\${shortcutName(one, spec)}`.toUpperCase();
  const gateText = ({ component, condition }: Shortcut): string => JSON.stringify([component, condition]);
  // Under different conditions, two of one name are alternatives.
  const first = spec.shortcuts.find((other) => fileOf(other) === fileOf(item) && gateText(other) === gateText(item));
  if (first && first.id !== item.id) {
    const message = `Another ${PLACES[item.location].words} shortcut is named "${toTyped(item.name)}" too.`;
    yield error("name", "duplicate-shortcut", message);
  }
}

export function* checkShortcut(item: Entry<Shortcut>, context: Context): Findings {
  yield* checkName(item, context);
  yield* checkTarget(item.target, context);
  const isLink = isAddress(item.target);
  const paths = {
    [item.location === "folder" ? "folder" : "subfolder"]: shortcutFolder(item, context.spec),
    workingFolder: isLink ? "" : item.workingFolder,
    icon: item.icon,
  };
  for (const [field, path] of Object.entries(paths)) {
    const fault = path && pathFault(path);
    if (fault) yield error(field as keyof Shortcut, "invalid-path", fault);
  }
  if (item.icon.startsWith("{app}\\") && !isInstalled(item.icon, context)) {
    yield warning("icon", "target-not-installed", `Setup does not install ${toTyped(item.icon)}.`);
  }
  if (!isLink && !/^\S{0,128}$/.test(item.appUserModelId)) {
    const fix = { title: "Mend it", values: { appUserModelId: item.appUserModelId.replace(/\s/g, "").slice(0, 128) } };
    yield error(
      "appUserModelId",
      "invalid-model-id",
      "An AppUserModelID has at most 128 characters and no space.",
      fix,
    );
  }
}
