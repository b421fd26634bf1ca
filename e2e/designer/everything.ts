const chosen = { type: "component", not: false, component: "help" };

/** A project with an entry in every list. */
export const EVERYTHING = {
  code: [{ text: "procedure InitializeWizard;\nbegin\n  Log('Hello');\nend;" }],
  variables: [{ id: "edition", name: "Edition", type: "text", value: "Home" }],
  configurations: [
    { name: "Release" },
    { name: "Test", suffix: "-test", values: [{ id: "row", type: "value", variable: "edition", value: "Trial" }] },
  ],
  languages: [{ name: "english" }, { name: "german" }],
  messages: [{ name: "WelcomeLabel1", language: "english", text: "Welcome" }],
  translations: [{ of: "pages/server/title", language: "german", text: "Dienst", original: "Server" }],
  requirements: [
    { condition: { type: "configuration", not: false, configuration: "configurations0" }, message: "Not for testing." },
  ],
  standardPages: [{ id: "welcome", shown: true }],
  pages: [{ id: "server", title: "Server", description: "Where Tool connects." }],
  controls: [{ type: "text", page: "server", caption: "Host", name: "Host", value: "localhost", height: 40 }],
  setupTypes: [
    { id: "full", label: "Full" },
    { label: "Custom", custom: true },
  ],
  components: [
    { id: "help", label: "Help", types: ["full"] },
    { label: "Samples", parent: "help", types: ["full"] },
  ],
  tasks: [{ label: "Start with Windows", component: "help" }],
  folders: [{ path: "{app}\\logs" }],
  files: [{}, { source: "docs", destination: "{app}\\docs", component: "help" }],
  shortcuts: [{}],
  ini: [{ file: "{app}\\tool.ini", section: "Server", key: "Host", value: "{var:Host}" }],
  registry: [{ name: "Edition", data: "{var:Edition}", condition: chosen }],
  run: [{}],
  directives: [{ name: "AppComments", value: "A tool" }],
  scriptTexts: [{ text: "#define Answer 42" }],
  recipes: [{ type: "addToPath" }],
  deletions: [{ path: "{app}\\old.dll" }],
};

export const FILES = { "docs/manual.txt": "Manual" };
