import { IncomingMessage } from "node:http";

/** A request whose body can be cut off at a size, whoever reads it. Node's server has no such limit of its own. */
export class LimitedRequest extends IncomingMessage {
  bodyLimit?: { maxBytes: number; onExcess(): void };
  private receivedBytes = 0;

  override push(chunk: Buffer | null, encoding?: BufferEncoding): boolean {
    if (!this.bodyLimit) return super.push(chunk, encoding);
    if (this.receivedBytes > this.bodyLimit.maxBytes) return false;
    this.receivedBytes += chunk?.length ?? 0;
    if (this.receivedBytes <= this.bodyLimit.maxBytes) return super.push(chunk, encoding);
    this.bodyLimit.onExcess();
    return false;
  }
}
