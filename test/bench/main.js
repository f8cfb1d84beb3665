// `pnpm bench` runs every *.bench.js in this folder; `pnpm bench models` runs those with that in their name.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const wanted = process.argv.slice(2);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const file of readdirSync(import.meta.dirname).sort()) {
  if (!file.endsWith(".bench.js") || (wanted.length > 0 && !wanted.some((name) => file.includes(name)))) continue;
  console.log(`\n${file.replace(".bench.js", "")}`);
  await import(`./${file}`);
}
