import { exampleOf } from "../example-path";
import { excludePatterns, filesOfRule, payloadIndex } from "../installed-files";
import { PROJECT_LAYOUT } from "../payload";
import { toTyped } from "../text/template";
import { backslashed, joinPath, pathFault } from "../text/windows-path";
import { stringField, template, text, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const fileRuleFields = {
  source: stringField({ label: "Take" }, { type: "payload-path", accepts: "any" }),
  destination: template({ label: "Put it in" }),
  excludes: text({ label: "Leave out", help: "Patterns with commas between them, such as *.pdb, logs." }),
};

export type FileRule = ValuesOf<typeof fileRuleFields>;

export const DEFAULT_DESTINATION = "{app}";

/** The engine cannot write to a longer path. */
const MAX_PATH = 259;

export const fileRule: EntryKind<FileRule> = {
  label: "File rule",
  fields: fileRuleFields,

  fallbacks: () => ({ destination: DEFAULT_DESTINATION }),

  summary: ({ source, destination, excludes }) => ({
    title: source || "All files",
    detail: `to ${toTyped(destination)}${excludes && `, without ${excludes}`}`,
  }),

  *check(rule, context) {
    const fault = pathFault(rule.destination);
    if (fault) yield error("destination", "invalid-path", fault);

    const index = payloadIndex(context.payload);
    const files = filesOfRule(rule, context.payload);
    if (context.payload.files.length === 0) {
      yield error("source", "no-files", "Add your program's files.");
    } else if (!index.hasFile(rule.source) && !index.hasFolder(rule.source)) {
      yield error("source", "missing-source", `"${rule.source}" is not among the files.`);
    } else if (files.length === 0 && filesOfRule({ ...rule, excludes: "" }, context.payload).length > 0) {
      yield error("excludes", "everything-excluded", "These patterns leave out every file of the rule.");
    }

    const longest = files.reduce((found, { relative }) => (relative.length > found.length ? relative : found), "");
    const length = joinPath(exampleOf(rule.destination, context), longest).length;
    if (length > MAX_PATH) {
      const message = `"${longest}" would get a path of ${length} characters. Setup fails beyond ${MAX_PATH}.`;
      yield warning("destination", "path-too-long", message);
    }
  },

  *emit({ source, destination, excludes }, { payload }) {
    const index = payloadIndex(payload);
    const path = joinPath(PROJECT_LAYOUT.payload, backslashed(source));
    const isFile = index.hasFile(source);
    if (index.isEmptyFolder(source)) {
      yield { section: "Dirs", values: { Name: [destination, "destination"] } };
      return;
    }
    yield {
      section: "Files",
      values: {
        Source: [isFile ? path : `${path}\\*`, "source"],
        DestDir: [destination, "destination"],
        Excludes: [excludePatterns(excludes).join(","), "excludes"],
        Flags: isFile ? "ignoreversion" : "ignoreversion recursesubdirs createallsubdirs",
      },
    };
  },
};
