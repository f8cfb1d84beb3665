/** Water held at pF 2.5 and 4.2 (m³/m³), from percentages of sand and clay and the bulk density in g/cm³. */
export function waterByTexture(sand: number, clay: number, bulkDensity: number) {
  // Breman and de Ridder (1991), as printed in WNDYNAM, 3.1.4.
  const [retainedWithoutSand, lossPerSand] = [0.37, 0.0035];
  const [boundWithoutClay, gainPerClay] = [0.007, 0.0039];
  return {
    fieldCapacity: (retainedWithoutSand - lossPerSand * sand) / bulkDensity,
    wiltingPoint: (boundWithoutClay + gainPerClay * clay) / bulkDensity,
  };
}
