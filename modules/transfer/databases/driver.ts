import type { DatabaseAddress } from "./address";
import type { Statement } from "./statement";

export const CONNECT_TIMEOUT_MS = 10_000;

export interface SourceColumn {
  name: string;
  /** How its values are written. A "number" is exact, and a "float" is not. */
  type: "text" | "number" | "float" | "time";
}

export interface Reading {
  address: DatabaseAddress;
  password: string;
  statement: Statement;
  /** What `?` stands for, in the form that `onClock` gave. */
  since: string;
  timeLimitMs: number;
  /** The driver drops its connection when this aborts. */
  signal: AbortSignal;
  /** Gives a way to ask how many bytes have arrived, so that one huge row is noticed before it is whole. */
  onConnection(bytesRead: () => number): void;
  /** The source's own time, from before the query. */
  onClock(time: string): void;
  onColumns(columns: SourceColumn[]): void;
  onRow(values: (string | null)[]): void;
}

/** Runs one statement without writing, and streams its rows as text. */
export type Driver = (reading: Reading) => Promise<void>;
