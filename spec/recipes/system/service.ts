import { conditionCode } from "../../conditions/condition-code";
import { gateOf } from "../../conditions/field";
import { choice, integer, template, text, toggle, wording } from "../../kinds/fields";
import { type Context, error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { constantsIn, expandTemplate, literal } from "../../text/template";
import { holdsSecret } from "../../variables/dependencies";
import { argumentsCode } from "../arguments-code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { leftOutIn } from "../traceless";
import { adminOnly, checkAdminOnly } from "./admin-only";
import { listed, repeatsName } from "./names";
import { argumentsField, checkProgram, programField, usualProgram } from "./program";

const ACCOUNTS = {
  system: "LocalSystem",
  localService: "NT AUTHORITY\\LocalService",
  networkService: "NT AUTHORITY\\NetworkService",
};

const group = "Advanced";

function nameOf({ name }: { name: string }, { spec }: Context): string {
  return name || literal(spec.product.name.replace(/[\s/\\",]/g, ""));
}

export const service: Recipe = defineRecipe({
  label: "Windows service",
  help: "Installs and starts a service, and stops it before an upgrade or an uninstall.",
  area: "The system",
  keywords: "daemon background server sc net start stop",
  notes: [
    "The program must be written as a service. Its path is always quoted. An install for the current user leaves " +
      "the service out.",
    "Before an upgrade or an uninstall, Setup stops it and the services that need it, and waits until its process " +
      "has ended. If that fails, nothing is changed. What Setup stopped is started again, also after a cancelled " +
      "upgrade.",
    "An upgrade changes the service in place, so its permissions and recovery settings stay. If you rename it, the " +
      "old one is stopped and removed only after the files are copied.",
    "Setup refuses to take over a service of the same name whose program lies outside your product's own folder.",
    'An account that you name needs the right "Log on as a service", which Setup does not grant. If the ' +
      "password is empty on an upgrade, the earlier one stays.",
    "Not yet tried on Windows: accounts, the delayed start and restarting after a crash. Wine does not act on them.",
  ],
  fields: {
    name: template({ label: "Service name", help: "What commands such as net start take." }),
    program: programField(),
    arguments: argumentsField(),
    title: wording({ label: "Display name" }, "text"),
    description: wording({ label: "Description" }, "text"),
    start: choice({ label: "It starts" }, [
      { value: "automatic", label: "With Windows" },
      { value: "delayed", label: "Shortly after Windows" },
      { value: "manual", label: "On demand" },
      { value: "disabled", label: "Not until someone enables it" },
    ]),
    startNow: toggle({ label: "Start it after installing" }, true),
    account: choice({ label: "Run as" }, [
      { value: "system", label: "Local System", help: "May do anything on the PC." },
      { value: "localService", label: "Local Service", help: "Has few rights." },
      { value: "networkService", label: "Network Service", help: "Has few rights, and acts as the PC on the network." },
      { value: "own", label: "An account of its own", help: "Windows manages it. It has few rights." },
      { value: "named", label: "An account that you name" },
    ]),
    user: template({ label: "Account", help: "Such as DOMAIN\\name, or a field." }),
    password: template({ label: "Password", help: "Insert a password field." }),
    restarts: toggle({ label: "Restart it if it crashes" }, true),
    restartAfter: integer({ label: "Restart after", group }, 10, { min: 0, max: 86400, unit: "seconds" }),
    needs: text({ label: "Services that it needs", help: "Their names, with commas between them.", group }),
    patience: integer({ label: "Wait for it to start or stop", group }, 60, { min: 1, max: 3600, unit: "seconds" }),
  },
  example: { start: "manual", startNow: false },
  fallbacks: (item, context) => ({
    name: nameOf(item, context),
    title: item.name || literal(context.spec.product.name),
    program: usualProgram(context),
  }),
  unused: ({ account, restarts, start }) => [
    ...(account === "named" ? [] : (["user", "password"] as const)),
    ...(restarts ? [] : (["restartAfter"] as const)),
    ...(start === "disabled" ? (["startNow"] as const) : []),
  ],
  detail: ({ name }) => name,

  *check(item, context) {
    if (!/^[^/\\"]{1,256}$/.test(expandTemplate(item.name, () => "x").trim()))
      yield error("name", "invalid-name", "A service's name has 1 to 256 characters, without slashes or quotes.");
    if (repeatsName(item, (each) => nameOf(each, context), context))
      yield error("name", "repeated-name", "Another service has this name.");
    if (item.account === "named" && item.user.trim() === "")
      yield error("user", "missing-account", "Name the account.");
    if (item.account === "named" && item.password !== "" && constantsIn(item.password).length === 0) {
      const message = "Anyone who has the installer can read this password. Ask for it in a password field.";
      yield warning("password", "secret-in-the-open", message);
    }
    if (holdsSecret(item.arguments, context.spec))
      yield warning(
        "arguments",
        "secret-in-the-open",
        "This holds a secret, and every user can read a service's command.",
      );
    yield* checkProgram(item.program, context);
    yield* checkAdminOnly(item, "A service", context);
  },

  *emit(given, context) {
    const item = adminOnly(given, context);
    const { account, start, patience } = item;
    const [name, program] = [templateCode(item.name), templateCode(item.program)];
    const user = { ...ACCOUNTS, own: `NT SERVICE\\${item.name}`, named: item.user }[account];
    const password = templateCode(account === "named" ? item.password : "");

    // The installed version may have the service though this install will not.
    const always = leftOutIn(["portableMode", "launcher"], { ...item, component: "", condition: null }, context);
    const isWanted = conditionCode(gateOf(item), context);
    yield inPhase(
      "release",
      always,
      context,
      pascal`SsService_Release(${name}, ${program}, ${isWanted}, ${patience});`,
    );

    const install = pascal`SsService_Install(${name}, ${templateCode(item.title)}, ${templateCode(item.description)},
  ${program}, ${argumentsCode(item.arguments)},
  ${start}, ${templateCode(user)}, ${password}, ${listed(item.needs)}, ${patience});`;
    const restart = item.restarts ? [pascal`SsService_RestartOnFailure(${name}, ${item.restartAfter});`] : [];
    yield inPhase("configure", item, context, install, ...restart);
    if (item.startNow && start !== "disabled")
      yield inPhase("activate", item, context, pascal`SsServiceControl_Start(${name}, ${patience});`);

    yield { ...inPhase("beforeUninstall", undefined, context, pascal`SsService_StopNoted;`), once: true };
    const revert = pascal`if Job = 'service' then Result := SsService_Remove(Key, StrToInt(Values[0]));`;
    yield { section: "Code", into: "SsUndo_Revert", code: revert, once: true };
  },
});
