import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProjectList } from "@/components/projects/project-list";

export const metadata: Metadata = { title: "Projects" };

export default function ProjectsPage(): ReactNode {
  return <ProjectList />;
}
