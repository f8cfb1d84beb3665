import { parameter } from "@parkland/coupler";
import { field } from "./units.ts";

const whenAgeing = { from: "estimated", actsWhen: { ageing: [true] } } as const;

/** The source's trees do not die. */
const dying = parameter.optionalProcess("Ageing", ["ageing"], {
  ageing: parameter.switch({ value: false, from: "setting", description: "Whether trees die, by chance and of age" }),
  mortality: parameter.number({
    ...whenAgeing,
    value: 0.005,
    unit: "1/yr",
    range: [0, 1],
    description: "Death rate by chance, at any age",
  }),
  lifespan: parameter.number({
    ...whenAgeing,
    value: 150,
    unit: "yr",
    range: [5, 5000],
    description: "Age by which old age has taken 63% of the trees",
  }),
  initialAge: parameter.number({
    ...whenAgeing,
    value: 50,
    unit: "yr",
    range: [0, 1000],
    description: "Age of the trees at the start",
  }),
});

export const ageing = {
  ...dying,
  state: {
    age: { ...field, description: "Mean age of the trees", unit: "yr", when: dying.isOn },
  } as const,
};

/** Estimated: the shape of a Weibull curve of survival. */
const AGEING_EXPONENT = 4;

/** Per year: by chance, and of old age. */
export function deathRate(age: number, mortality: number, lifespan: number): number {
  return mortality + (AGEING_EXPONENT / lifespan) * (age / lifespan) ** (AGEING_EXPONENT - 1);
}
