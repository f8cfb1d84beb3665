import * as now from "@parkland/crop";
