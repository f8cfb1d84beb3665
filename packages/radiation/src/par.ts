import { parameter, type StepPorts, type ValuesOf } from "@parkland/coupler";
import { absorbablePar, shortwave } from "@parkland/quantities";

export const parParameters = {
  parFraction: parameter.number({
    value: 0.47,
    unit: "-",
    range: [0.1, 1],
    symbol: "q_ps",
    from: "printed",
    description: "Share of short-wave radiation that is photosynthetically active",
    note: "Conijn (1995), where it is misprinted as 47",
  }),
  parReflection: parameter.number({
    value: 0.08,
    unit: "-",
    range: [0, 0.5],
    symbol: "r_p",
    from: "printed",
    description: "Share of PAR that a canopy reflects",
    note: "Conijn (1995)",
  }),
};

/** On demand, so that a model whose plants ignore light needs no radiation in its weather. */
export const parStep = { reads: { shortwave }, writes: { absorbablePar }, onDemand: true };

export function bindPar(ports: StepPorts<typeof parStep>, parameters: ValuesOf<typeof parParameters>): () => void {
  const { shortwave, absorbablePar } = ports;
  const absorbable = parameters.parFraction * (1 - parameters.parReflection);
  return () => {
    absorbablePar[0] = absorbable * shortwave[0];
  };
}
