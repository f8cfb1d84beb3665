import * as now from "@parkland/livestock";
