export const share = { unit: "-", range: [0, 1] } as const;
export const factor = { unit: "-", range: [0, 10] } as const;
export const byStage = { against: "development stage" } as const;
