import type { IncomingHttpHeaders } from "node:http";
import { Client } from "undici";
import { at } from "@/platform/values/collections";

export const CONNECTIONS = 16;

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export type Ask = (
  path: string,
  options?: { headers?: Record<string, string>; json?: object; body?: Buffer },
) => Promise<Reply>;

/** One piece of work, such as a page or a whole checkout. It throws unless every reply is right. */
export type Work = (ask: Ask, turn: number) => Promise<void>;

export function check(isRight: unknown, { status, headers, body }: Reply): void {
  if (isRight) return;
  const start = headers["content-encoding"] ? "" : body.toString("utf8", 0, 400).replace(/\p{Cc}/gu, " ");
  throw new Error(`A wrong reply (${status}, ${body.length} bytes): ${headers.location ?? start}`);
}

export function json<Answer>(reply: Reply): Answer {
  check(reply.status < 300, reply);
  return JSON.parse(reply.body.toString()) as Answer;
}

/** One connection. It reads replies by callbacks, since streams would cost more than a cached page does. */
export function connectTo(port: number): { ask: Ask; close(): Promise<void> } {
  const client = new Client(`http://127.0.0.1:${port}`);
  const ask: Ask = (path, { headers, json: data, body } = {}) =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      const head: Omit<Reply, "body"> = { status: 0, headers: {} };
      const sent = data
        ? {
            method: "POST",
            body: JSON.stringify(data),
            headers: { ...headers, "content-type": "application/json" },
          }
        : { method: body ? "POST" : "GET", headers, body };
      client.dispatch(
        { path, ...sent },
        {
          onRequestStart: () => {},
          onResponseStart: (_, status, got) => void Object.assign(head, { status, headers: got }),
          onResponseData: (_, chunk) => void chunks.push(chunk),
          onResponseEnd: () =>
            resolve({ ...head, body: chunks.length === 1 ? at(chunks, 0) : Buffer.concat(chunks) }),
          onResponseError: (_, error) => reject(error),
        },
      );
    });
  return { ask, close: () => client.close() };
}

export function withConnection<Result>(port: number, work: (ask: Ask) => Promise<Result>): Promise<Result> {
  const { ask, close } = connectTo(port);
  return work(ask).finally(close);
}

let turns = 0;

/** How many times a second the work gets done. No turn's number is ever used twice. */
export async function rateOf(port: number, work: Work, seconds: number): Promise<number> {
  const started = performance.now();
  const failures: unknown[] = [];
  let done = 0;
  // After a failure every connection stops, so that none is still at work during the next row.
  const repeat = async (ask: Ask): Promise<void> => {
    for (; failures.length === 0 && performance.now() - started < seconds * 1000; done++)
      await work(ask, turns++);
  };
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () =>
      withConnection(port, repeat).catch((error: unknown) => failures.push(error)),
    ),
  );
  if (failures.length > 0) throw failures[0];
  return (done * 1000) / (performance.now() - started);
}

/** The median of three. It warms up first: Node takes thousands of calls to compile a path well. */
export async function medianRate(
  port: number,
  work: Work,
  { seconds, warmUp }: { seconds: number; warmUp: number },
): Promise<number> {
  await rateOf(port, work, warmUp);
  const rates = [];
  for (let run = 0; run < 3; run++) rates.push(await rateOf(port, work, seconds));
  return at(
    rates.sort((a, b) => a - b),
    1,
  );
}
