import { soils } from "@parkland/quantities";
import { Grid } from "./grid.tsx";
import { writeValue } from "./text.ts";
import type { ControlProps } from "./text-box.tsx";

const COLUMNS = {
  bottom: "Bottom (m)",
  airDry: "Air dry",
  wiltingPoint: "Wilting point",
  fieldCapacity: "Field capacity",
  saturation: "Saturation",
};
const KEYS = Object.keys(COLUMNS);
const OWN = "own horizons";
const NEW_HORIZON_THICKNESS = 0.5;

interface Props extends ControlProps {
  readonly value: unknown;
  /** The horizon and property at fault. */
  readonly faulty: readonly unknown[];
  readonly onValue: (value: unknown) => void;
}

/** A named profile, or horizons of the user's own that start as a copy of it. */
export function SoilControl({ value, faulty, onValue, ...control }: Props) {
  const named = soils.find(({ id }) => id === value);
  const horizons: Record<string, unknown>[] | undefined = Array.isArray(value)
    ? value.map((one) => ({ ...one }))
    : undefined;
  const choose = (id: string) => onValue(id === OWN ? (named ?? soils[0]).horizons : id);
  return (
    <>
      <select
        {...control}
        value={horizons ? OWN : writeValue(value)}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {!horizons && !named && <option>{writeValue(value)}</option>}
        {soils.map(({ id }) => (
          <option key={id}>{id}</option>
        ))}
        <option>{OWN}</option>
      </select>
      {named && <p class="hint wide">{named.description}</p>}
      {horizons && (
        <Grid
          label="Horizons, with water contents in m³/m³"
          headings={Object.values(COLUMNS)}
          rows={horizons.map((horizon) => KEYS.map((key) => horizon[key]))}
          faulty={[faulty[0], KEYS.indexOf(String(faulty[1]))]}
          onCell={(row, column, cell) => onValue(horizons.with(row, { ...horizons[row], [KEYS[column]]: cell }))}
          onRemove={(row) => onValue(horizons.toSpliced(row, 1))}
          onAdd={() => {
            const last = horizons.at(-1);
            onValue([...horizons, { ...last, bottom: (Number(last?.bottom) || 0) + NEW_HORIZON_THICKNESS }]);
          }}
        />
      )}
    </>
  );
}
