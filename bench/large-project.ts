import type { Files } from "@/e2e/support/project";
import type { Changes } from "@/spec/testing";

/**
 * Files in folders of 100, values in keys of 20, and a line of code for every two values. Some of the values use a
 * variable or belong to a component.
 */
export function largeProject(size: { files: number; values: number }): { changes: Changes; files: Files } {
  const paths = Array.from(
    { length: size.files - 1 },
    (_, n) => `lib/part${n % 10}/pack${Math.floor(n / 1000)}/file${n}.dll`,
  );
  const registry = Array.from({ length: size.values }, (_, n) => ({
    key: `Software\\Acme\\Tool\\Group${Math.floor(n / 20)}`,
    name: `Value${n}`,
    data: n === 1 ? "Measured" : n % 4 === 0 ? `{app}\\{var:Mode}\\${n}` : `Text ${n}`,
    component: n % 5 === 0 ? "components0" : "",
  }));
  const routines = Array.from(
    { length: Math.ceil(size.values / 10) },
    (_, n) => `procedure Step${n}(Count: Integer);\nbegin\n  Log(IntToStr(Count + ${n}));\nend;\n\n`,
  );
  return {
    files: Object.fromEntries(paths.map((path) => [path, "library"])),
    changes: {
      variables: [{ name: "Mode", type: "runtime", value: "fast" }],
      components: [{ label: "Extras", name: "extras" }],
      files: [{ excludes: "*.pdb" }],
      registry,
      code: [{ text: `${routines.join("")}procedure Timed;\nbegin\n  Step0(0);\nend;` }],
    },
  };
}
