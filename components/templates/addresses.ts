export function templatePath(key: string): string {
  return `/templates/${encodeURIComponent(key)}`;
}

export function versionUrl(key: string, version: number): string {
  return `/api/templates/${encodeURIComponent(key)}/${version}`;
}
