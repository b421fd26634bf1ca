import { choice, template, toggle } from "../../kinds/fields";
import { type Context, error } from "../../kinds/kind";
import { type Code, joinCode, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { constantsIn, expandTemplate, literal } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { adminOnly, checkAdminOnly } from "./admin-only";
import { repeatsName } from "./names";
import { checkProgram, programField, usualProgram } from "./program";

const PROFILES = { trusted: "domain,private", any: "any", domain: "domain", private: "private", public: "public" };

function nameOf({ name, direction }: { name: string; direction: string }, { spec }: Context): string {
  return name || `${literal(spec.product.name.replaceAll('"', ""))} (${direction === "in" ? "incoming" : "outgoing"})`;
}

function isPortRange(typed: string): boolean {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(typed) ?? [];
  return Number(first) >= 1 && Number(first) <= Number(last) && Number(last) <= 65535;
}

export const firewallRule: Recipe = defineRecipe({
  label: "Firewall rule",
  help: "Lets connections through the Windows firewall, to your program or to a port.",
  area: "The system",
  keywords: "netsh network port exception allow block tcp udp inbound outbound",
  notes: [
    "Setup first removes all rules of this name, so an upgrade leaves no duplicates. Choose a name that no other " +
      "program uses.",
    "Uninstalling removes the rule. An install for the current user leaves it out.",
    "Ports from a field must be numbers and ranges, or Setup reports a failure and adds no rule.",
    "Not yet tried on Windows. Wine has no firewall, so the tests check the exact calls of `netsh`.",
  ],
  presets: [
    {
      label: "Open a port",
      help: "Lets connections in on a port, whichever program listens.",
      values: { anyProgram: true },
    },
  ],
  fields: {
    name: template({ label: "Name of the rule" }),
    anyProgram: toggle({ label: "For any program" }, false),
    program: programField(),
    ports: template({ label: "Ports", help: "Such as 8080 or 80, 5000-5010, or a field. All if empty." }),
    protocol: choice({ label: "Protocol" }, [
      { value: "both", label: "TCP and UDP" },
      { value: "tcp", label: "TCP" },
      { value: "udp", label: "UDP" },
    ]),
    networks: choice({ label: "On" }, [
      { value: "trusted", label: "Private and domain networks" },
      { value: "any", label: "All networks", help: "Public ones too, such as a hotel's." },
      { value: "private", label: "Private networks" },
      { value: "domain", label: "Domain networks" },
      { value: "public", label: "Public networks" },
    ]),
    localOnly: toggle({ label: "Only for PCs on the same subnet", group: "Advanced" }, false),
    direction: choice({ label: "Connections", group: "Advanced" }, [
      { value: "in", label: "Incoming" },
      { value: "out", label: "Outgoing", help: "The ports are those of the other side." },
    ]),
    action: choice({ label: "Action", group: "Advanced" }, [
      { value: "allow", label: "Allow" },
      { value: "block", label: "Block" },
    ]),
  },
  example: { ports: "8080", protocol: "tcp" },
  fallbacks: (item, context) => ({ name: nameOf(item, context), program: usualProgram(context) }),
  unused: ({ anyProgram }) => (anyProgram ? ["program"] : []),
  detail: ({ name, ports }) => (ports ? `${name} · ${ports}` : name),

  *check(item, context) {
    if (/^(all)?$|"/i.test(expandTemplate(item.name, () => "x").trim()))
      yield error("name", "invalid-name", 'A rule needs a name without quotes, and cannot be called "all".');
    if (repeatsName(item, (each) => nameOf(each, context), context))
      yield error("name", "repeated-name", "Another rule has this name, and this one would replace it.");
    const ports = item.ports.replaceAll(" ", "");
    if (ports === "" && item.anyProgram)
      yield error("ports", "missing-ports", "Give the ports, or the rule would hold for every connection.");
    if (ports !== "" && constantsIn(ports).length === 0 && !ports.split(",").every(isPortRange))
      yield error("ports", "invalid-ports", "Use numbers from 1 to 65535 and ranges, such as 80, 5000-5010.");
    if (!item.anyProgram) yield* checkProgram(item.program, context);
    yield* checkAdminOnly(item, "A firewall rule", context);
  },

  *emit(item, context) {
    const { direction, action, networks, ports } = item;
    const fixed = `dir=${direction} action=${action} profile=${PROFILES[networks]}${item.localOnly ? " remoteip=localsubnet" : ""}`;
    const program = item.anyProgram ? [] : [" program=", pascal`SsFirewall_Quoted(${templateCode(item.program)})`];
    const portName = direction === "in" ? " localport=" : " remoteport=";
    const port = ports.trim() === "" ? [] : [portName, pascal`SsFirewall_Ports(${templateCode(ports)})`];
    const ruleFor = (protocol: string): Code => joinCode([`${fixed} protocol=${protocol}`, ...port, ...program], " + ");
    const rules = joinCode((item.protocol === "both" ? ["tcp", "udp"] : [item.protocol]).map(ruleFor), ",\n  ");
    const add = pascal`SsFirewall_Add(${templateCode(item.name)}, [\n  ${rules}]);`;
    yield inPhase("configure", adminOnly(item, context), context, add);
  },
});
