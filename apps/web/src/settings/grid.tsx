import { readNumber, writeValue } from "./text.ts";
import { TextBox } from "./text-box.tsx";

type Row = readonly unknown[];

interface Props {
  readonly label: string;
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  /** The row and column of a cell at fault. */
  readonly faulty?: readonly unknown[];
  readonly onCell: (row: number, column: number, value: unknown) => void;
  readonly onRemove: (row: number) => void;
  readonly onAdd: () => void;
}

/** A small table of numbers to edit. */
export function Grid({ label, headings, rows, faulty = [], onCell, onRemove, onAdd }: Props) {
  return (
    <div class="grid-editor">
      <table aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
            <td class="remove" />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {headings.map((heading, j) => (
                <td key={heading}>
                  <TextBox
                    isNumber
                    aria-label={`${heading}, row ${i + 1}`}
                    aria-invalid={faulty[0] === i && faulty[1] === j}
                    text={writeValue(row[j])}
                    onCommit={(text) => onCell(i, j, readNumber(text) ?? "")}
                  />
                </td>
              ))}
              <td>
                <button
                  type="button"
                  class="plain"
                  aria-label={`Remove row ${i + 1}`}
                  disabled={rows.length === 1}
                  onClick={() => onRemove(i)}
                >
                  ×
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" class="plain" onClick={onAdd}>
        Add a row
      </button>
    </div>
  );
}
