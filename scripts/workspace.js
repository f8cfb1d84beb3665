// What the scripts need to know about the workspace's packages.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} description
 * @property {boolean} [private]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [optionalDependencies]
 */

/** @param {string} path From the repository's root. */
export const readText = (path) => readFileSync(join(root, path), "utf8");

export const CODE_BLOCK = /^```(\w*)\n([\s\S]*?)^```/gm;

/** The content of a page's code blocks in one language. @param {string} page @param {string} language */
export const codeIn = (page, language) =>
  Array.from(readText(page).matchAll(CODE_BLOCK)).flatMap(([, found, code]) => (found === language ? code : []));

/** @param {string} folder From the repository's root. @returns {Manifest} */
export const manifestOf = (folder) => JSON.parse(readText(`${folder}/package.json`));

/** @param {"packages" | "apps"} group */
export const packagesIn = (group) =>
  readdirSync(join(root, group))
    .sort()
    .filter((id) => existsSync(join(root, group, id, "package.json")))
    .map((id) => ({ id, folder: `${group}/${id}`, manifest: manifestOf(`${group}/${id}`) }));
