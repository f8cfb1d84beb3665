import * as now from "@parkland/soil-nutrients";
