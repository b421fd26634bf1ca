/** The folders of ours that each layer may import, besides its own. */
const MAY_IMPORT = {
  compiler: [],
  spec: ["compiler"],
  templates: [],
  server: ["spec", "compiler", "templates"],
  components: ["spec", "compiler", "server", "templates"],
  app: ["components", "server"],
  cli: ["spec", "compiler", "server"],
};

const TEST_CODE = "\\.(test|spec)\\.tsx?$|(^|/)testing(/|\\.ts$)|^e2e/";
const PACKAGES = "(^|/)node_modules/";

const layerRules = Object.entries(MAY_IMPORT).map(([layer, others]) => ({
  name: `${layer}-layer`,
  comment: `${layer}/ may import ${others.join(", ") || "nothing of ours"}.`,
  from: { path: `^${layer}/`, pathNot: TEST_CODE },
  to: {
    pathNot: [`^(${[layer, ...others].join("|")})/`, PACKAGES, "^package\\.json$"],
    dependencyTypesNot: ["core"],
    couldNotResolve: false,
  },
}));

const otherRules = [
  {
    name: "components-take-only-types-from-server",
    from: { path: "^components/", pathNot: TEST_CODE },
    to: { path: "^server/", dependencyTypesNot: ["type-only"] },
  },
  {
    name: "components-without-linker",
    from: { path: "^components/", pathNot: TEST_CODE },
    to: { path: "^compiler/link/" },
  },
  {
    name: "runs-in-a-browser",
    comment: "The compiler, but for link/, the spec and the components must not need Node.",
    from: { path: "^(compiler|spec|components)/", pathNot: [TEST_CODE, "^compiler/link/"] },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "no-test-code-in-the-product",
    from: { path: `^(${Object.keys(MAY_IMPORT).join("|")})/`, pathNot: TEST_CODE },
    to: { path: TEST_CODE, pathNot: PACKAGES },
  },
  {
    name: "resolvable",
    comment: "An import that cannot be followed would escape the other rules.",
    from: {},
    to: { couldNotResolve: true, path: "^(\\.|@/)" },
  },
];

/** @type {import("dependency-cruiser").IConfiguration} */
module.exports = {
  forbidden: [...layerRules, ...otherRules].map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: [PACKAGES, "^server/generated/"] },
    exclude: { path: ["^\\.[^./]", "^(dist|test-results|playwright-report|public)/", "^next-env\\.d\\.ts$"] },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
