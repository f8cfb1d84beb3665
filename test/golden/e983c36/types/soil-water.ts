import * as now from "@parkland/soil-water";
