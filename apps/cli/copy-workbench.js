// The workbench ships inside the command, where `parkland serve` finds it.
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";

copyFileSync(createRequire(import.meta.url).resolve("@parkland/web/dist/index.html"), "dist/workbench.html");
