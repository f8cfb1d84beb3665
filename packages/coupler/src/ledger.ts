import { type CalendarDate, formatDate } from "./calendar.ts";
import { SimulationError } from "./errors.ts";
import type { Block } from "./memory.ts";
import { label, type Part } from "./plan.ts";
import type { Element } from "./quantity.ts";
import type { Tally, Term } from "./tally.ts";

/** A day's books may be out by this share of what moved, plus the rounding of the stock itself. */
const FLOW_TOLERANCE = 1e-10;
const STOCK_TOLERANCE = 1e-12;
const SMALLEST_LEAK = 1e-13;

/** One component's holdings of one element. */
export interface Account {
  readonly part: Part;
  readonly element: Element;
  readonly stocks: Term[];
}

/** A flow between two accounts; an end without one lies outside the system. */
export interface Transfer {
  readonly name: string;
  /** The name, and the member if there is one. */
  readonly key: string;
  readonly block: Block;
  readonly content: number;
  readonly from: Account | undefined;
  readonly to: Account | undefined;
}

export interface Balance {
  readonly in: number;
  readonly out: number;
  readonly change: number;
  /** in - out - change. */
  readonly residual: number;
  /** What crossed the system's boundary, by quantity: positive inward, negative outward. */
  readonly flows: Readonly<Record<string, number>>;
}

/** Each day, holds every change in stock (read from state) against the flows (read from ports). */
export class Ledger {
  private readonly accounts: readonly Account[];
  private readonly transfers: readonly Transfer[];
  private readonly tally: Tally;
  private readonly clock: CalendarDate;
  private readonly stockTotal: Int32Array;
  /** For each transfer: its total in the tally and its two accounts, with one spare account for the outside. */
  private readonly routes: Int32Array;
  private readonly contents: Float64Array;
  private readonly net: Float64Array;
  private readonly moved: Float64Array;
  private readonly opening: Float64Array;
  private readonly stock: Float64Array;
  /** Flows are summed by year and then over years, which keeps the rounding of millennia small. */
  private readonly thisYear: Float64Array;
  private readonly earlierYears: Float64Array;

  constructor(accounts: readonly Account[], transfers: readonly Transfer[], tally: Tally, clock: CalendarDate) {
    const indexOf = (account: Account | undefined) => (account ? accounts.indexOf(account) : accounts.length);
    this.accounts = accounts;
    this.transfers = transfers;
    this.tally = tally;
    this.clock = clock;
    this.stockTotal = Int32Array.from(accounts, ({ stocks }) => tally.add(stocks));
    this.routes = Int32Array.from(
      transfers.flatMap(({ block, from, to }) => [tally.add([{ block }]), indexOf(from), indexOf(to)]),
    );
    this.contents = Float64Array.from(transfers, ({ content }) => content);
    this.net = new Float64Array(accounts.length + 1);
    this.moved = new Float64Array(accounts.length + 1);
    this.thisYear = new Float64Array(transfers.length);
    this.earlierYears = new Float64Array(transfers.length);
    tally.update();
    this.opening = Float64Array.from(this.stockTotal, (total) => tally.totals[total]);
    this.stock = this.opening.slice();
  }

  /** Checks the day that the tally holds. With every account closed, so is the whole. */
  check(): void {
    const { routes, contents, net, moved, stock, stockTotal, thisYear } = this;
    const { totals } = this.tally;
    for (let transfer = 0, at = 0; transfer < contents.length; transfer++, at += 3) {
      const amount = totals[routes[at]] * contents[transfer];
      if (amount === 0) continue;
      thisYear[transfer] += amount;
      net[routes[at + 1]] -= amount;
      net[routes[at + 2]] += amount;
      moved[routes[at + 1]] += Math.abs(amount);
      moved[routes[at + 2]] += Math.abs(amount);
    }
    for (let account = 0; account < stock.length; account++) {
      const now = totals[stockTotal[account]];
      const unexplained = now - stock[account] - net[account];
      const tolerance = FLOW_TOLERANCE * moved[account] + STOCK_TOLERANCE * Math.abs(stock[account]) + SMALLEST_LEAK;
      if (!(Math.abs(unexplained) <= tolerance && tolerance < Infinity)) throw this.leak(account, unexplained);
      stock[account] = now;
      net[account] = 0;
      moved[account] = 0;
    }
    if (this.clock.dayOfYear === this.clock.daysInYear) {
      for (let transfer = 0; transfer < thisYear.length; transfer++) this.earlierYears[transfer] += thisYear[transfer];
      thisYear.fill(0);
    }
  }

  /** What the books carry from day to day, by name. */
  entries(): [name: string, value: Float64Array][] {
    const entry = (name: string, values: Float64Array, i: number): [string, Float64Array] => [
      name,
      values.subarray(i, i + 1),
    ];
    return [
      ...this.accounts.flatMap(({ part, element }, i) => [
        entry(`opening/${part.name}/${element.name}`, this.opening, i),
        entry(`stock/${part.name}/${element.name}`, this.stock, i),
      ]),
      ...this.transfers.flatMap(({ key }, i) => [
        entry(`flow/${key}/this-year`, this.thisYear, i),
        entry(`flow/${key}/earlier`, this.earlierYears, i),
      ]),
    ];
  }

  /** The books of the whole system since the start, by element. */
  balances(): Record<string, Balance> {
    const elements = new Set(this.accounts.map(({ element }) => element.name));
    return Object.fromEntries([...elements].map((element) => [element, this.balance(element)]));
  }

  private balance(element: string): Balance {
    const flows: Record<string, number> = {};
    let [inward, outward, change] = [0, 0, 0];
    for (const [i, { name, from, to }] of this.transfers.entries()) {
      if ((from && to) || (from ?? to)?.element.name !== element) continue;
      const amount = this.earlierYears[i] + this.thisYear[i];
      if (to) inward += amount;
      else outward += amount;
      flows[name] = (flows[name] ?? 0) + (to ? amount : -amount);
    }
    for (const [i, account] of this.accounts.entries()) {
      if (account.element.name === element) change += this.stock[i] - this.opening[i];
    }
    return { in: inward, out: outward, change, residual: inward - outward - change, flows };
  }

  private leak(index: number, unexplained: number): SimulationError {
    const account = this.accounts[index];
    const { name, unit } = account.element;
    const booked = this.transfers.flatMap((transfer, i) => {
      const amount = this.tally.totals[this.routes[3 * i]] * transfer.content;
      if (amount === 0 || (transfer.from !== account && transfer.to !== account)) return [];
      return [`${transfer.name} ${(transfer.to === account ? amount : -amount).toPrecision(6)}`];
    });
    const problem = Number.isFinite(unexplained)
      ? `${unexplained > 0 ? "gained" : "lost"} ${Number(Math.abs(unexplained).toPrecision(6))} ${unit} of ${name} that no flow accounts for`
      : `has a stock or flow of ${name} that is not a finite number`;
    const flows = booked.join(", ") || "none";
    return new SimulationError(
      `On ${formatDate(this.clock)}, ${label(account.part)} ${problem}. Its flows that day: ${flows}.`,
    );
  }
}
