import { type OutgoingHttpHeaders, ServerResponse } from "node:http";

/** A body larger than this is no longer buffered, and is sent as it is written. */
const MAX_BUFFERED_BYTES = 8 * 2 ** 20;

export interface BodyFilter {
  /** Asked once, when the headers are known. If false, the body is streamed untouched. */
  isWanted(): boolean;
  /** Gets the whole body and gives the one to send. It may still change the status and the headers. */
  apply(body: Buffer): Buffer;
}

/**
 * The response that Next writes to, given to `createServer` as its `ServerResponse` option. Next's request handler
 * has no hook between rendering and sending, and we need one to cache, compress and set the status of a page.
 */
export class FilteredResponse extends ServerResponse {
  /** Has the last word on the status, just before it is sent. */
  statusFilter?: (status: number) => number;
  bodyFilter?: BodyFilter;

  /** Undefined until the body filter has been asked, and null when the body is streamed. */
  private chunks: Uint8Array[] | null | undefined;
  private bufferedBytes = 0;

  override writeHead(status: number, ...rest: unknown[]): this {
    if (!this.bodyFilter) return this.sendHead(status, ...rest);
    const headers = rest.find((one) => typeof one === "object") as OutgoingHttpHeaders | undefined;
    for (const [name, value] of Object.entries(headers ?? {})) this.setHeader(name, value ?? "");
    this.statusCode = status;
    return this.isBuffering() ? this : this.sendHead(status);
  }

  override flushHeaders(): void {
    if (!this.isBuffering()) super.flushHeaders();
  }

  override write(...args: unknown[]): boolean {
    if (!this.isBuffering()) return Reflect.apply(super.write, this, args) as boolean;
    this.addToBuffer(args);
    return this.bufferedBytes <= MAX_BUFFERED_BYTES || super.write(this.takeBuffer());
  }

  override end(...args: unknown[]): this {
    if (!this.bodyFilter || !this.isBuffering()) return Reflect.apply(super.end, this, args) as this;
    this.addToBuffer(args);
    const body = this.bodyFilter.apply(this.takeBuffer());
    this.removeHeader("transfer-encoding");
    if (this.statusCode !== 304) this.setHeader("content-length", body.length);
    this.sendHead(this.statusCode);
    return super.end(body);
  }

  private sendHead(status: number, ...rest: unknown[]): this {
    return Reflect.apply(super.writeHead, this, [this.statusFilter?.(status) ?? status, ...rest]) as this;
  }

  private isBuffering(): boolean {
    if (this.bodyFilter && this.chunks === undefined) this.chunks = this.bodyFilter.isWanted() ? [] : null;
    return Boolean(this.chunks);
  }

  /** Takes the arguments of `write` or `end`: a chunk, an encoding and a callback, each of them optional. */
  private addToBuffer(args: unknown[]): void {
    const [chunk] = args;
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    if (bytes instanceof Uint8Array) {
      this.chunks?.push(bytes);
      this.bufferedBytes += bytes.length;
    }
    const callback = args.at(-1);
    if (typeof callback === "function") process.nextTick(callback);
  }

  /** Anything written after this is streamed. */
  private takeBuffer(): Buffer {
    const body = Buffer.concat(this.chunks ?? []);
    this.chunks = null;
    return body;
  }
}
