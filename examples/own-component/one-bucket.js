import { each, optional, parameter } from "parkland/coupler";
import * as q from "parkland/quantities";

const { drainage, infiltration, percolation, soilDemand, soilEvaporation, soilMoisture, stemFlow, throughfall } = q;

export default q.defineComponent({
  id: "one-bucket",
  slot: "soil-water",
  description: "A single layer that drains whatever exceeds field capacity",
  parameters: {
    depth: parameter.number({ value: 1.5, unit: "m", range: [0.1, 10], from: "setting", description: "Soil depth" }),
  },
  state: {
    water: { description: "Water in the bucket", unit: "mm", shape: "patch", stock: { element: q.water } },
  },
  layers: ({ depth }) => [depth],
  steps: {
    publish: { writes: { soilMoisture } },
    flow: {
      reads: { throughfall, stemFlow, soilDemand, claims: optional(each(q.waterClaim)) },
      writes: { uptakes: each(q.waterUptake), infiltration, soilEvaporation, percolation, drainage },
    },
  },
  create({ parameters, state: { water }, ports, space, environment }) {
    const { claims, uptakes } = ports;
    const soil = q.soilByLayer(environment.site, space);
    const volume = parameters.depth * q.MM_PER_M;
    const empty = soil.wiltingPoint[0] * volume;
    const full = soil.fieldCapacity[0] * volume;
    water.fill(empty);
    return {
      publish() {
        for (let patch = 0; patch < space.patches; patch++) ports.soilMoisture[patch] = water[patch] / volume;
      },
      flow() {
        for (let patch = 0; patch < space.patches; patch++) {
          const available = Math.max(0, water[patch] - empty);
          const evaporationClaim = (ports.soilDemand[patch] * available) / (full - empty);
          let claimed = evaporationClaim;
          for (let plant = 0; plant < claims.length; plant++) claimed += claims[plant][patch];
          const share = claimed > available ? available / claimed : 1;
          for (let plant = 0; plant < claims.length; plant++) uptakes[plant][patch] = share * claims[plant][patch];
          ports.soilEvaporation[patch] = share * evaporationClaim;
          ports.infiltration[patch] = ports.throughfall[patch] + ports.stemFlow[patch];
          water[patch] += ports.infiltration[patch] - share * claimed;
          ports.drainage[patch] = ports.percolation[patch] = Math.max(0, water[patch] - full);
          water[patch] -= ports.drainage[patch];
        }
      },
    };
  },
});
