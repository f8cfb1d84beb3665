import type { Balance } from "@parkland/coupler";

/** What has crossed the system's boundary, by element and by name: positive inward. */
export type Flows = Readonly<Record<string, Balance["flows"]>>;

/**
 * Flows that the ledger does not see but the balances must count: those of an earlier part of the run that have
 * ceased, such as fertiliser given before a fork, and stocks set from outside.
 */
export class OtherFlows {
  private readonly entries = new Map<string, { element: string; name: string; amount: number }>();

  add(element: string, name: string, amount: number): void {
    const key = `${element}/${name}`;
    if (amount !== 0) this.entries.set(key, { element, name, amount: amount + (this.entries.get(key)?.amount ?? 0) });
  }

  /** Takes over whatever of the saved flows a restored ledger has no place for. */
  inherit(saved: Flows, restored: Readonly<Record<string, Balance>>): void {
    for (const [element, flows] of Object.entries(saved)) {
      for (const [name, amount] of Object.entries(flows))
        this.add(element, name, amount - (restored[element]?.flows[name] ?? 0));
    }
  }

  addedTo(balances: Readonly<Record<string, Balance>>): Record<string, Balance> {
    const result = { ...balances };
    for (const { element, name, amount } of this.entries.values()) {
      const { change, flows, ...sums } = result[element];
      const inward = sums.in + Math.max(0, amount);
      const outward = sums.out + Math.max(0, -amount);
      result[element] = {
        in: inward,
        out: outward,
        change,
        residual: inward - outward - change,
        flows: { ...flows, [name]: (flows[name] ?? 0) + amount },
      };
    }
    return result;
  }
}
