import { lookup } from "node:dns/promises";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import ipaddr from "ipaddr.js";
import { config } from "../runtime/config";
import { storableText } from "../input/fields";
import { refuse } from "../errors/refusal";

const MAX_REDIRECTS = 5;
const TIMEOUT_MS = 30_000;

export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  const isGlobalV6 = parsed.kind() === "ipv4" || parsed.match(ipaddr.parseCIDR("2000::/3"));
  return parsed.range() === "unicast" && isGlobalV6;
}

export function webAddress(text: string, base?: string): URL | null {
  const url = URL.parse(text, base);
  return url && /^https?:$/.test(url.protocol) ? url : null;
}

/** Checks an address without DNS, so that a form can refuse it at once. Each request checks it again in full. */
export function refusePrivateHost({ hostname }: URL): void {
  const host = hostname.replace(/^\[|\]$/g, "");
  const isPrivate = ipaddr.isValid(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
  if (isPrivate && !config().allowPrivateDownloads) refuse("PRIVATE_ADDRESS", "url", { host: hostname });
}

/** Connects to the very addresses that were checked, so a second DNS answer cannot swap them. */
async function request(
  url: URL,
  signal: AbortSignal,
  sent?: { headers: Record<string, string>; body: string },
): Promise<IncomingMessage> {
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ""), { all: true });
  if (!config().allowPrivateDownloads && !addresses.every(({ address }) => isPublicAddress(address))) {
    refuse("PRIVATE_ADDRESS", undefined, { host: url.hostname });
  }
  const options = {
    signal,
    agent: false,
    autoSelectFamily: true,
    method: sent ? "POST" : "GET",
    headers: { "user-agent": "Caselot", ...sent?.headers },
    lookup: (_host, _options, done) => done(null, addresses),
  } satisfies http.RequestOptions & { autoSelectFamily: boolean };
  return new Promise((resolve, reject) => {
    (url.protocol === "https:" ? https : http)
      .request(url, options, resolve)
      .on("error", reject)
      .end(sent?.body);
  });
}

/** Collects a stream, and stops reading as soon as it passes the limit. */
export async function readAtMost(stream: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) refuse("TOO_BIG", undefined, { megabytes: maxBytes / 2 ** 20 });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Fetches an address that a user supplied. Refusals are final; other failures are worth a retry. */
export async function download(address: string, maxBytes: number): Promise<Buffer> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let url = webAddress(address);
  for (let hops = 0; url && hops <= MAX_REDIRECTS; hops++) {
    const response = await request(url, signal);
    const status = response.statusCode ?? 0;
    if (status === 200) return readAtMost(response, maxBytes);
    response.destroy();
    if (status >= 500 || status === 429) throw new Error(`${url.host} answered ${status}`);
    if (status >= 400 || !response.headers.location) refuse("DOWNLOAD_FAILED", undefined, { status });
    url = webAddress(response.headers.location, url.href);
  }
  return refuse(url ? "TOO_MANY_REDIRECTS" : "INVALID_URL");
}

const POST_TIMEOUT_MS = 15_000;
const ANSWER_LENGTH = 500;

/** Posts to an address that a user supplied, and gives the start of the answer. A redirect is not followed. */
export async function post(
  address: string,
  headers: Record<string, string>,
  body: string,
): Promise<{ status: number; answer: string }> {
  const response = await request(
    webAddress(address) ?? refuse("INVALID_URL"),
    AbortSignal.timeout(POST_TIMEOUT_MS),
    { headers, body },
  );
  const first: unknown = await response[Symbol.asyncIterator]()
    .next()
    .then(
      ({ value }) => value,
      () => "",
    );
  response.destroy();
  return {
    status: response.statusCode ?? 0,
    answer: storableText(String(first ?? "").slice(0, ANSWER_LENGTH)),
  };
}
