import { singleton } from "../runtime/singleton";

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface Span {
  traceId: string;
  describe(attributes: Attributes, name?: string): void;
}

export interface Work {
  kind: "request" | "query" | "job";
  name: string;
  attributes: Attributes;
  /** A request's headers, which may name the trace that it is part of. */
  carrier?: object;
}

export type Tracer = <T>(work: Work, run: (span: Span) => Promise<T>) => Promise<T>;

/** Set only where OpenTelemetry is asked for, so that others neither load it nor pay for it. */
export const telemetry: { trace: Tracer | null } = singleton("telemetry", () => ({ trace: null }));
