// Checked by the compiler alone: each marked line must fail to compile, or the build fails.
import { componentsFor, defineQuantity, each, type Input } from "./index.ts";

const rain = defineQuantity({ name: "rain", description: "", unit: "mm/d", shape: "field", kind: "flux" });
const heat = defineQuantity({ name: "heat", description: "", unit: "°C", shape: "field", kind: "state" });
const wet = (input: Input<typeof rain>) => input[0];

componentsFor<undefined>()({
  id: "probe",
  slot: "probe",
  description: "",
  parameters: {},
  state: {},
  steps: { look: { reads: { rain, heat } } },
  create({ ports }) {
    wet(ports.rain);
    // @ts-expect-error A port of another unit.
    wet(ports.heat);
    // @ts-expect-error A port that was not declared.
    wet(ports.snow);
    // @ts-expect-error Writing to a read.
    ports.rain[0] = 1;
    // @ts-expect-error A quantity without members has no copies.
    each(rain);
    return { look() {} };
  },
});
