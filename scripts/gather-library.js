// Copies the built packages into dist/, so that `parkland` installs as one package: @parkland/x becomes parkland/x.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { packagesIn, root } from "./workspace.js";

const SIBLING_IMPORT = /\b(from |import ?\(?)"@parkland\/([\w-]+)(\/[\w/-]+)?"/g;
const MAPPED_SOURCE = /(?<="sources":\[")(\.\.\/)+/;
const target = join(root, "dist");

rmSync(target, { recursive: true, force: true });
for (const { id, folder } of packagesIn("packages")) {
  const built = join(root, folder, "dist");
  for (const file of readdirSync(built, { recursive: true, encoding: "utf8" })) {
    if (!/\.(js|ts|json|map)$/.test(file)) continue;
    const up = "../".repeat(file.split(sep).length);
    const text = readFileSync(join(built, file), "utf8")
      .replace(SIBLING_IMPORT, (_, keyword, sibling, path = "/index") => `${keyword}"${up}${sibling}${path}.js"`)
      .replace(MAPPED_SOURCE, `${up}../packages/${id}/`);
    mkdirSync(dirname(join(target, id, file)), { recursive: true });
    writeFileSync(join(target, id, file), text);
  }
}
// Here the models are always at hand, so the testkit can try a component in them.
appendFileSync(join(target, "testkit", "index.js"), 'import "../models/index.js";\n');
