import type { ComponentProps, ReactNode } from "react";
import type { WorkspaceSummary } from "@/server/routers";
import { Select } from "../ui/select";

export type Role = WorkspaceSummary["role"];

export const ROLES = {
  owner: { label: "Owner", help: "Also manages members, and moves and deletes projects." },
  editor: { label: "Editor", help: "Creates, changes and builds projects." },
  viewer: { label: "Viewer", help: "Looks at projects, exports them and downloads installers." },
} satisfies Record<Role, unknown>;

const OPTIONS = Object.entries(ROLES).map(([value, words]) => ({ value, ...words }));

type Props = Omit<ComponentProps<typeof Select>, "options" | "onChange"> & { onChange(role: Role): void };

export function RoleSelect({ onChange, ...rest }: Props): ReactNode {
  return <Select {...rest} options={OPTIONS} onChange={(role) => onChange(role as Role)} />;
}
