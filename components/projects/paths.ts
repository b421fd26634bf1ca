/** The project list, of one workspace or of all. */
export function projectsPath(workspaceId?: string): string {
  return workspaceId ? `/projects?${new URLSearchParams({ workspace: workspaceId })}` : "/projects";
}
