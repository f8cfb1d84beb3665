import { expect, it } from "vitest";
import { bindRainPath } from "./rain-path.ts";

it.each([
  [10, { crowns: [2, 1], stems: 1, grass: 1.5, ground: 4.5 }],
  [5, { crowns: [2, 1], stems: 1, grass: 1, ground: 0 }],
  [2, { crowns: [1, 0.5], stems: 0.5, grass: 0, ground: 0 }],
])("passes %d mm down from crowns to grass to ground", (rain, expected) => {
  const ports = {
    rain: [rain],
    crownClaims: [[2], [1]],
    stemFlowClaims: [[1], [0]],
    grassClaim: [1.5],
    crownInterception: [[0], [0]],
    grassInterception: [0],
    stemFlow: [0],
    throughfall: [0],
  };
  bindRainPath(ports, { patches: 1 })();
  expect({
    crowns: ports.crownInterception.flat(),
    stems: ports.stemFlow[0],
    grass: ports.grassInterception[0],
    ground: ports.throughfall[0],
  }).toEqual(expected);
});
