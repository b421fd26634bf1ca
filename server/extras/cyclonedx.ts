import ownPackage from "../../package.json" with { type: "json" };
import type { InstallerFacts } from "./installer-facts";

type Built = { id: string; finishedAt: Date; sha256: string };

const hashesOf = (content: string): object[] => [{ alg: "SHA-256", content }];

/** A CycloneDX 1.6 document of the files that an installer holds, each under its place on the PC. */
export function formatCycloneDx(facts: InstallerFacts, { id, finishedAt, sha256 }: Built): string {
  const { name, version, publisher, files } = facts;
  const document = {
    $schema: "http://cyclonedx.org/schema/bom-1.6.schema.json",
    bomFormat: "CycloneDX",
    specVersion: "1.6",
    serialNumber: `urn:uuid:${id}`,
    version: 1,
    metadata: {
      timestamp: finishedAt.toISOString(),
      tools: { components: [{ type: "application", name: "Setupsmith", version: ownPackage.version }] },
      component: {
        type: "application",
        "bom-ref": "installer",
        name,
        version,
        ...(publisher && { publisher }),
        hashes: hashesOf(sha256),
      },
    },
    components: files.map((file, index) => ({
      type: "file",
      "bom-ref": `file-${index + 1}`,
      name: file.place,
      hashes: hashesOf(file.sha256),
      properties: [{ name: "setupsmith:size", value: String(file.size) }],
    })),
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
