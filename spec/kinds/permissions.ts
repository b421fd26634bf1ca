import { choice, type Described, type Field, type Row, rows } from "./fields";

export type Permission = Row<{ group: string; access: string }>;

/** Rights that Setup adds to those that a file, a folder or a registry key has anyway. */
export function permissions(described: Described, subject: "file" | "key"): Field<Permission[]> {
  const group = choice({ label: "Who" }, [
    { value: "users", label: "Users" },
    { value: "authusers", label: "Signed-in users" },
    { value: "everyone", label: "Everyone" },
    { value: "admins", label: "Administrators" },
    { value: "system", label: "Local System" },
    { value: "service", label: "Local Service" },
    { value: "networkservice", label: "Network Service" },
    { value: "creatorowner", label: "Creator and owner" },
    { value: "guests", label: "Guests" },
    { value: "iisiusrs", label: "IIS worker processes" },
    { value: "powerusers", label: "Power users" },
  ]);
  const access = choice({ label: "May" }, [
    { value: "modify", label: "Read and change" },
    subject === "key" ? { value: "read", label: "Read" } : { value: "readexec", label: "Read and run" },
    { value: "full", label: "Do anything", help: "Even change permissions." },
  ]);
  return rows(described, { grant: { label: "Permission", fields: { group, access } } }, "Add a permission");
}

/** The script's `Permissions` parameter. */
export function permissionsParameter(granted: readonly Permission[]): string {
  return [...new Set(granted.map(({ group, access }) => `${group}-${access}`))].join(" ");
}
