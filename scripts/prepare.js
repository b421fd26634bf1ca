// npm runs this after it has installed a checkout's packages, and while it installs Setupsmith from a git URL.
import { ensureBundle } from "./lib/bundle.js";
import { runScript } from "./lib/project.js";
import { isGitInstall, prepareGitInstall } from "./packaging/git-install.js";

await runScript(isGitInstall() ? prepareGitInstall : ensureBundle);
