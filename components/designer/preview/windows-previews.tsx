import type { ReactNode } from "react";
import { install } from "@/spec/kinds/install";
import { withFallbacks } from "@/spec/kinds/kind";
import { shortcut } from "@/spec/kinds/shortcut";
import { toTyped } from "@/spec/text/template";
import { toFileVersion } from "@/spec/text/version";
import { ProductIcon } from "../../ui/product-icon";
import { useDesigner } from "../state/designer-context";
import { Preview } from "./preview";

function Row({ title, details }: { title: string; details: string[] }): ReactNode {
  const { projectId, spec } = useDesigner();
  return (
    <div className="flex items-center gap-3 rounded-md border bg-surface p-3">
      <ProductIcon projectId={projectId} icon={spec.product.icon} size={32} />
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="line-clamp-2">{title}</p>
        <p className="line-clamp-2 text-xs text-muted">{details.filter(Boolean).join("  |  ")}</p>
      </div>
    </div>
  );
}

export function SetupFilePreview(): ReactNode {
  const { spec, context } = useDesigner();
  const { fileName } = withFallbacks(install, spec.install, context);
  return (
    <Preview caption="The download">
      <Row title={`${fileName}.exe`} details={[`File version ${toFileVersion(spec.product.version).text}`]} />
    </Preview>
  );
}

export function InstalledAppsPreview(): ReactNode {
  const { spec } = useDesigner();
  const { name, version, publisher } = spec.product;
  return (
    <Preview caption="Installed apps">
      <Row title={name} details={[version, publisher]} />
    </Preview>
  );
}

export function ShortcutsPreview(): ReactNode {
  const { spec, context } = useDesigner();
  const shortcuts = spec.shortcuts.filter(({ location }) => location === "startMenu");
  if (shortcuts.length === 0) return null;
  return (
    <Preview caption="Start menu">
      <ul className="divide-y rounded-md border bg-surface *:truncate *:px-3 *:py-2">
        {shortcuts.map((entry) => (
          <li key={entry.id}>{toTyped(withFallbacks(shortcut, entry, context).name)}</li>
        ))}
      </ul>
    </Preview>
  );
}
