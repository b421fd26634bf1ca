import type { Metadata } from "next";
import type { ReactNode } from "react";
import { projectsPath } from "@/components/projects/paths";
import { ProjectList } from "@/components/projects/project-list";
import { requirePageUser } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Projects" };

export default async function ProjectsPage({ searchParams }: PageProps<"/projects">): Promise<ReactNode> {
  const { workspace } = await searchParams;
  await requirePageUser(projectsPath(workspace?.toString()));
  return <ProjectList />;
}
