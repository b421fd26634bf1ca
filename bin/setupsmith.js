#!/usr/bin/env node
import { existsSync } from "node:fs";

const bundle = new URL("../dist/cli.js", import.meta.url);
if (!existsSync(bundle)) {
  console.error(
    existsSync(new URL("../scripts", import.meta.url))
      ? 'Setupsmith is not built yet. Run "npm ci" in its folder.'
      : 'Setupsmith was not built, as npm ran no scripts. Install it without "--ignore-scripts", or from a tarball.',
  );
  process.exit(1);
}
await import(bundle.href);
