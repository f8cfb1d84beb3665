import { growth, phenology } from "./growth-parameters.ts";
import { crown, stand } from "./shape-parameters.ts";
import { nitrogen, roots } from "./uptake-parameters.ts";

export const parameters = { ...stand, ...crown, ...phenology, ...growth, ...roots, ...nitrogen };
