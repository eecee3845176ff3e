/** Running totals by key. A report holds one of these, and never the invoices that went into it. */
export class Tally<Total> {
  private readonly totals = new Map<string, Total>();

  /** The total under a key, which `start` makes the first time. */
  under(key: unknown[], start: () => Total): Total {
    const text = JSON.stringify(key);
    const total = this.totals.get(text) ?? start();
    this.totals.set(text, total);
    return total;
  }

  all(): Total[] {
    return [...this.totals.values()];
  }
}
