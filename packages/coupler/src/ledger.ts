import type { Account, Books, Transfer } from "./accounts.ts";
import { type CalendarDate, formatDate } from "./calendar.ts";
import { SimulationError } from "./errors.ts";
import type { Place } from "./memory.ts";
import { named } from "./plan.ts";
import { Sum } from "./sum.ts";
import type { Tally } from "./tally.ts";
import { say } from "./words/en.ts";

/** A day's books may be out by this share of what moved, plus the rounding of the stock itself. */
const FLOW_TOLERANCE = 1e-10;
const STOCK_TOLERANCE = 1e-12;
const SMALLEST_LEAK = 1e-13;

export interface Balance {
  readonly in: number;
  readonly out: number;
  readonly change: number;
  /** in - out - change. */
  readonly residual: number;
  /** What crossed the system's boundary, by quantity: positive inward, negative outward. */
  readonly flows: Readonly<Record<string, number>>;
}

/**
 * At each update of the tally, holds every change in stock (read from state) against the flows (read from ports).
 * With every account closed, so is the whole.
 */
export class Ledger {
  private readonly accounts: readonly Account[];
  private readonly transfers: readonly Transfer[];
  private readonly tally: Tally;
  private readonly clock: CalendarDate;
  /** Each transfer's place in the tally. */
  private readonly flowTotal: readonly number[];
  private readonly opening: Float64Array;
  private readonly stock: Float64Array;
  /**
   * What has crossed the boundary, in the units of each transfer's quantity. It is summed by year and then
   * over years, which keeps the rounding of millennia small.
   */
  private readonly thisYear: Float64Array;
  private readonly earlierYears: Float64Array;

  constructor({ accounts, transfers, stocks, flows }: Books, tally: Tally, clock: CalendarDate) {
    this.accounts = accounts;
    this.transfers = transfers;
    this.tally = tally;
    this.clock = clock;
    this.flowTotal = flows.map((flow) => tally.add(flow));
    this.thisYear = new Float64Array(transfers.length);
    this.earlierYears = new Float64Array(transfers.length);
    for (const [i, { from, to }] of transfers.entries())
      if (!from || !to) tally.accumulate(this.flowTotal[i], this.thisYear, i);
    this.opening = new Float64Array(stocks.map((stock) => tally.read(stock)));
    this.stock = this.opening.slice();
    tally.watch({
      pairs: accounts.map((account, i) => ({
        level: tally.add(stocks[i]),
        change: tally.add(Sum.ofTotals(this.flowsOf(account))),
      })),
      last: this.stock,
      relative: STOCK_TOLERANCE,
      absolute: SMALLEST_LEAK,
      onDifference: (account, unexplained) => this.examine(account, unexplained),
    });
  }

  /** Call before the first day of a year is tallied. */
  openYear(): void {
    const { thisYear, earlierYears } = this;
    for (let transfer = 0; transfer < thisYear.length; transfer++) earlierYears[transfer] += thisYear[transfer];
    thisYear.fill(0);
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
      ...this.transfers.flatMap(({ key, from, to }, i) =>
        from && to
          ? []
          : [entry(`flow/${key}/this-year`, this.thisYear, i), entry(`flow/${key}/earlier`, this.earlierYears, i)],
      ),
    ];
  }

  /**
   * After a restore: enters stocks that the saved state did not know as if they had been there from the start.
   * Returns one whose absence leaves the saved books open, since that one has been lost and not gained.
   */
  adopt(isGained: (block: Place) => boolean, isSaved: (entry: string) => boolean): Place | undefined {
    for (const [i, { part, element, stocks }] of this.accounts.entries()) {
      const news = stocks.filter(({ block }) => isGained(block));
      const [added, total] = [this.tally.measure(news), this.tally.measure(stocks)];
      if (!isSaved(`stock/${part.name}/${element.name}`)) this.opening[i] = this.stock[i] = total;
      else if (news.length > 0) {
        const missing = Math.abs(total - added - this.stock[i]);
        if (missing > FLOW_TOLERANCE * Math.abs(total) + SMALLEST_LEAK) return news[0].block;
        this.opening[i] += added;
        this.stock[i] += added;
      }
    }
    return undefined;
  }

  /** Lets stocks be changed between two days, and returns by how much each element changed. */
  excuse(change: () => void): Map<string, number> {
    const before = this.accounts.map(({ stocks }) => this.tally.measure(stocks));
    change();
    const added = new Map<string, number>();
    for (const [i, { element, stocks }] of this.accounts.entries()) {
      const now = this.tally.measure(stocks);
      if (now === before[i]) continue;
      added.set(element.name, (added.get(element.name) ?? 0) + now - before[i]);
      // Adding the difference would leave the old stock's rounding in a new one that may be 0.
      this.stock[i] = now + (this.stock[i] - before[i]);
    }
    return added;
  }

  crossed(key: string): number | undefined {
    const i = this.transfers.findIndex((transfer) => transfer.key === key && !(transfer.from && transfer.to));
    return i < 0 ? undefined : (this.earlierYears[i] + this.thisYear[i]) * this.transfers[i].content;
  }

  /** The books of the whole system since the start, by element. */
  balances(): Record<string, Balance> {
    const elements = new Set(this.accounts.map(({ element }) => element.name));
    return Object.fromEntries([...elements].map((element) => [element, this.balance(element)]));
  }

  private balance(element: string): Balance {
    const flows: Record<string, number> = {};
    let [inward, outward, change] = [0, 0, 0];
    for (const [i, { name, content, from, to }] of this.transfers.entries()) {
      if ((from && to) || (from ?? to)?.element.name !== element) continue;
      const amount = (this.earlierYears[i] + this.thisYear[i]) * content;
      if (to) inward += amount;
      else outward += amount;
      flows[name] = (flows[name] ?? 0) + (to ? amount : -amount);
    }
    for (const [i, account] of this.accounts.entries()) {
      if (account.element.name === element) change += this.stock[i] - this.opening[i];
    }
    return { in: inward, out: outward, change, residual: inward - outward - change, flows };
  }

  /** The transfers of an account, each with the factor that makes its total an inflow of the element. */
  private flowsOf(account: Account): { name: string; block: Place; total: number; factor: number }[] {
    const flows = [];
    for (const [i, { name, block, content, from, to }] of this.transfers.entries()) {
      if (to === account) flows.push({ name, block, total: this.flowTotal[i], factor: content });
      if (from === account) flows.push({ name, block, total: this.flowTotal[i], factor: -content });
    }
    return flows;
  }

  /** Throws unless the day's flows are large enough to explain a difference by their rounding. */
  private examine(index: number, unexplained: number): void {
    const account = this.accounts[index];
    const flows = this.flowsOf(account).map(({ name, block, factor }) => ({
      name,
      amount: this.tally.measure([{ block, factor }]),
    }));
    const moved = flows.reduce((sum, { amount }) => sum + Math.abs(amount), 0);
    const isNumber = Number.isFinite(unexplained);
    if (isNumber && Math.abs(unexplained) <= FLOW_TOLERANCE * moved + STOCK_TOLERANCE * Math.abs(this.stock[index]))
      return;

    const { name, unit } = account.element;
    const booked = flows
      .filter(({ amount }) => amount !== 0)
      .map(({ name, amount }) => `${name} ${amount.toPrecision(6)}`);
    const values = {
      date: formatDate(this.clock),
      part: named(account.part),
      element: name,
      flows: booked.join(", ") || "none",
    };
    const leak = { isGain: unexplained > 0, amount: Number(Math.abs(unexplained).toPrecision(6)), unit };
    throw new SimulationError(isNumber ? say("leak", { ...values, ...leak }) : say("not-finite", values));
  }
}
