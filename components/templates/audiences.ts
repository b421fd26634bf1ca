import type { TemplateSummary } from "@/server/routers";

export type Audience = TemplateSummary["audience"];

export const AUDIENCES: { value: Audience; label: string; help: string }[] = [
  { value: "workspace", label: "This workspace", help: "Only its members can see and use it." },
  { value: "link", label: "Anyone with the link", help: "It is not listed, and you can revoke the link." },
  { value: "everyone", label: "Everyone", help: "It is in the gallery, also for visitors who are not signed in." },
];
