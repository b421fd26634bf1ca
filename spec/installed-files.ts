import { besideMatcher } from "./files/beside-setup";
import { filePlan, placeOf, reaches, type Share } from "./files/file-plan";
import { payloadTree, upFrom } from "./files/payload-tree";
import type { Context } from "./kinds/kind";
import type { PayloadListing } from "./payload";
import { literal } from "./text/template";
import { joinPath } from "./text/windows-path";

/** Look-ups that ignore case, as Windows does. The empty path is the payload's own folder. */
export type PayloadIndex = { hasFile(path: string): boolean; hasFolder(path: string): boolean };

export function payloadIndex(payload: PayloadListing): PayloadIndex {
  const { find } = payloadTree(payload);
  return {
    hasFile: (path) => find(path) !== undefined && !find(path)?.children,
    hasFolder: (path) => find(path)?.children !== undefined,
  };
}

/** Where the main program lands, as a template. */
export function installedMainProgram(context: Context): string | undefined {
  const plan = filePlan(context);
  const node = plan.tree.find(context.spec.product.mainProgram);
  if (!node || node.children) return undefined;
  const shares = upFrom(node)
    .flatMap(plan.sharesAt)
    .filter((share) => reaches(share, node));
  const share = shares.find(({ rule }) => !rule.extraCopy) ?? shares[0];
  return share && placeOf(share, node);
}

/** Every file that is installed from the payload, as a template. */
export function installedFiles(context: Context): string[] {
  return filePlan(context).shares.flatMap(({ destination, files }) =>
    files.map(({ relative }) => joinPath(destination, literal(relative))),
  );
}

/** Whether Setup puts a file or a folder at this template's path. */
export function isInstalled(target: string, context: Context): boolean {
  const wanted = target.toLowerCase().replace(/\\$/, "");
  const isAbove = (path: string): boolean => `${path.toLowerCase()}\\`.startsWith(`${wanted}\\`);
  const plan = filePlan(context);
  function isInside(share: Share): boolean {
    const { rule, source, destination } = share;
    if (!wanted.startsWith(`${destination.toLowerCase()}\\`)) return false;
    const relative = wanted.slice(destination.length + 1).replaceAll("{{", "{");
    if (rule.origin === "beside") return besideMatcher(rule)(relative);
    if (!source?.children) return share.fileAt(relative) !== undefined;
    const node = plan.tree.find([source.path, ...relative.split("\\")].filter(Boolean).join("/"));
    return node !== undefined && reaches(share, node);
  }
  return (
    plan.shares.some((share) => isAbove(share.destination) || isInside(share)) ||
    context.spec.folders.some(({ path }) => isAbove(path))
  );
}
