import { parameter } from "@parkland/coupler";

export const layerThickness = parameter.list({
  value: [0.05, 0.05, 0.2, 0.2, 0.5, 0.5, 0.5, 2, 2, 2],
  unit: "m",
  range: [0.001, 20],
  symbol: "TKL",
  from: "printed",
  description: "Thickness of each layer, from the top",
  note: "Conijn (1995)",
});
