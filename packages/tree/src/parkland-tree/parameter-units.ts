export const perTree = { unit: "kg/tree", range: [0, 1e5] } as const;
export const share = { unit: "-", range: [0, 1] } as const;
export const dayOfYear = { unit: "day of year", range: [1, 365] } as const;
export const concentration = { unit: "kg/kg", range: [0, 0.1] } as const;
export const phosphorusRatio = { value: 0.04, unit: "kg P/kg N", range: [0.001, 1], from: "printed" } as const;
export const byStem = { against: "stem mass (kg/tree)", ...share, from: "estimated" } as const;
export const woodPhosphorus = {
  ...concentration,
  value: 0.0003,
  from: "estimated",
  note: "Holds new wood to 0.75% N",
} as const;
