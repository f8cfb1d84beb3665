import * as now from "@parkland/grass";
