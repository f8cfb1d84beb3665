import { conformanceCases } from "@parkland/testkit";
import { test } from "vitest";
import * as exported from "./index.ts";

test.each(conformanceCases(exported))("%s", (_, check) => check());
