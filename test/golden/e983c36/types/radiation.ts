import * as now from "@parkland/radiation";
