import { adminRouter } from "./admin";
import { buildRouter } from "./build";
import { codeRouter } from "./code";
import { downloadRouter } from "./download";
import { engineRouter } from "./engine";
import { historyRouter } from "./history";
import { invitationRouter } from "./invitation";
import { payloadRouter } from "./payload";
import { projectRouter } from "./project";
import { signingRouter } from "./signing";
import { templateRouter } from "./template";
import { tokenRouter } from "./token";
import { router } from "./trpc";
import { workspaceRouter } from "./workspace";

export const appRouter = router({
  project: projectRouter,
  payload: payloadRouter,
  build: buildRouter,
  history: historyRouter,
  download: downloadRouter,
  code: codeRouter,
  engine: engineRouter,
  template: templateRouter,
  workspace: workspaceRouter,
  invitation: invitationRouter,
  signing: signingRouter,
  admin: adminRouter,
  token: tokenRouter,
});

export type AppRouter = typeof appRouter;

export type { BuildView } from "../services/builds/build-view";
export type { BuildLogLine } from "../services/builds/watch-build";
export type { ProjectView } from "../services/projects/get-project";
export type { ProjectSummary } from "../services/projects/list-projects";
export type { ProjectNews } from "../services/projects/watch-project";
export type { SigningView } from "../services/signing/workspace-key";
export type { TemplateView } from "../services/templates/get-template";
export type { TemplatePage, TemplateSummary } from "../services/templates/list-templates";
export type { Published } from "../services/templates/publish-template";
export type { InvitationView } from "../services/workspaces/accept-invitation";
export type { NewInvitation } from "../services/workspaces/invite";
export type { WorkspaceSummary } from "../services/workspaces/list-workspaces";
export type { WorkspaceView } from "../services/workspaces/workspaces";
export type { Signature } from "../signing/signer";
