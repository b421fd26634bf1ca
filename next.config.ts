import type { NextConfig } from "next";

const config: NextConfig = {
  distDir: process.env.SETUPSMITH_WEB_BUILD || ".next",
  typescript: {
    // `npm test` checks types. Doing it here too would only slow the first start.
    ignoreBuildErrors: true,
    // Next rewrites the file it is given, unless that file extends another.
    tsconfigPath: "tsconfig.next.json",
  },
  turbopack: {
    // A lockfile in some parent folder must not be taken for the project's root.
    root: import.meta.dirname,
    // Reading any path is that file's job, and nothing here uses the list of traced files.
    ignoreIssue: [{ path: /server\/build\/disk-host\.ts$/, title: /Dynamic filesystem access|The file pattern/ }],
  },
  serverExternalPackages: ["graphile-worker", "7zip-bin"],
  // Both would write into the build at run time, and an installed package may be read-only.
  images: { unoptimized: true },
  experimental: { isrFlushToDisk: false },
  agentRules: false,
  devIndicators: false,
  poweredByHeader: false,
};

export default config;
