import type { OutgoingHttpHeaders, ServerResponse } from "node:http";

/** Beyond this a body is passed on as it comes. */
const MAX_HELD_BYTES = 8 * 2 ** 20;

/**
 * Collects what Next writes, so that it can be kept or compressed in one piece. If `isWanted` says so once the
 * headers are set, `finish` gets the whole body and gives the one to send. It may still change status and headers.
 */
export function holdResponse(
  response: ServerResponse,
  isWanted: () => boolean,
  finish: (body: Buffer) => Buffer,
): void {
  const real = {
    writeHead: response.writeHead.bind(response),
    flushHeaders: response.flushHeaders.bind(response),
    write: response.write.bind(response),
    end: response.end.bind(response),
  };
  let chunks: Uint8Array[] | null | undefined;
  let size = 0;
  const held = (): Uint8Array[] | null => (chunks === undefined ? (chunks = isWanted() ? [] : null) : chunks);
  const pass = <Result>(method: keyof typeof real, args: unknown[]): Result =>
    Reflect.apply(real[method], response, args) as Result;

  function collect(into: Uint8Array[], [chunk, ...rest]: unknown[]): void {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    if (bytes instanceof Uint8Array) size += into[into.push(bytes) - 1]?.length ?? 0;
    const callback = [chunk, ...rest].at(-1);
    if (typeof callback === "function") process.nextTick(callback);
  }

  response.writeHead = (status: number, ...rest: unknown[]) => {
    const headers = rest.find((one) => typeof one === "object") as OutgoingHttpHeaders | undefined;
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value ?? "");
    response.statusCode = status;
    return held() ? response : real.writeHead(status);
  };
  response.flushHeaders = () => void (held() ?? real.flushHeaders());
  response.write = (...args: unknown[]) => {
    const into = held();
    if (!into) return pass("write", args);
    collect(into, args);
    if (size <= MAX_HELD_BYTES) return true;
    chunks = null;
    return real.write(Buffer.concat(into));
  };
  response.end = (...args: unknown[]) => {
    const into = held();
    if (!into) return pass("end", args);
    collect(into, args);
    chunks = null;
    const body = finish(Buffer.concat(into));
    response.removeHeader("transfer-encoding");
    if (response.statusCode !== 304) response.setHeader("content-length", body.length);
    real.writeHead(response.statusCode);
    return real.end(body);
  };
}
