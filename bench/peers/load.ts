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
  options?: { headers?: Record<string, string>; json?: object },
) => Promise<Reply>;

/** One piece of work, such as a page or a whole checkout. It throws unless every reply is right. */
export type Work = (ask: Ask, turn: number) => Promise<void>;

export function check(isRight: unknown, reply: Reply): void {
  if (!isRight) throw new Error(`A wrong reply (${reply.status}): ${reply.body.toString("utf8", 0, 400)}`);
}

/** One connection. It reads replies by callbacks, since streams would cost more than a cached page does. */
export function connectTo(port: number): { ask: Ask; close(): Promise<void> } {
  const client = new Client(`http://127.0.0.1:${port}`);
  const ask: Ask = (path, { headers, json } = {}) =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      const head: Omit<Reply, "body"> = { status: 0, headers: {} };
      const sent = json
        ? {
            method: "POST",
            body: JSON.stringify(json),
            headers: { ...headers, "content-type": "application/json" },
          }
        : { method: "GET", headers };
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

let turns = 0;

/** How many times a second the work gets done. No turn's number is ever used twice. */
export async function rateOf(port: number, work: Work, seconds: number): Promise<number> {
  const started = performance.now();
  let done = 0;
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      const { ask, close } = connectTo(port);
      for (; performance.now() - started < seconds * 1000; done++) await work(ask, turns++);
      await close();
    }),
  );
  return (done * 1000) / (performance.now() - started);
}

/** Node takes thousands of calls to compile a path well, and the slow rows make few. */
const WARM_UP_SECONDS = 15;

/** The median of three, after a warm-up. */
export async function medianRate(port: number, work: Work, seconds: number): Promise<number> {
  await rateOf(port, work, WARM_UP_SECONDS);
  const rates = [];
  for (let run = 0; run < 3; run++) rates.push(await rateOf(port, work, seconds));
  return at(
    rates.sort((a, b) => a - b),
    1,
  );
}
