import { choice, reference, rows, stringField, template, text, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";

const override = {
  label: "Value",
  fields: {
    variable: reference({ label: "Variable" }, "variables", "Choose one"),
    value: template({ label: "Value" }),
  },
};

export const configurationFields = {
  name: text({ label: "Name" }),
  architecture: choice({ label: "Architecture" }, [
    { value: "", label: "As the product" },
    { value: "x86", label: "32-bit (x86)" },
    { value: "x64", label: "64-bit (x64)" },
    { value: "arm64", label: "Arm64" },
  ]),
  mainProgram: stringField({ label: "Main program" }, { type: "payload-path", accepts: "program" }),
  suffix: text({ label: "Add to the installer's name", help: "Such as -x64." }),
  versionSuffix: text({
    label: "Use it for versions that end in",
    help: "Such as -beta, which also matches 2.0-beta.3. It applies when a build names no configuration.",
  }),
  values: rows({ label: "Values of fixed variables", wide: true }, { value: override }, "Set a variable"),
};

export type Configuration = ValuesOf<typeof configurationFields>;

export const configuration: EntryKind<Configuration> = {
  label: "Configuration",
  fields: configurationFields,

  summary: ({ name, architecture, suffix }) => ({
    title: name || "Unnamed configuration",
    detail: [architecture, suffix].filter(Boolean).join(", "),
  }),

  *check({ id, name, values }, { spec }) {
    if (name.trim() === "") yield error("name", "missing-name", "Give the configuration a name.");
    else if (spec.configurations.find((other) => other.name.toLowerCase() === name.toLowerCase())?.id !== id) {
      yield error("name", "duplicate-name", `Another configuration is named ${name} too.`);
    }
    for (const row of values) {
      const variable = spec.variables.find((candidate) => candidate.id === row.variable);
      const fix = { title: "Remove the value", values: { values: values.filter((other) => other !== row) } };
      if (variable?.type === "runtime") {
        const message = `${variable.name} gets its value when Setup runs, so a configuration cannot set it.`;
        yield warning("values", "not-fixed", message, fix);
      } else if (variable && values.find((other) => other.variable === row.variable) !== row) {
        yield warning("values", "duplicate-value", `${variable.name} is set twice. The first value counts.`, fix);
      }
    }
  },

  emit: () => [],
};
