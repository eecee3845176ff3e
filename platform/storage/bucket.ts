import { AwsClient } from "aws4fetch";
import { SaxesParser } from "saxes";
import type { Bucket } from "../runtime/config";
import { errorMessage, SetupError } from "../errors/setup-error";

const TIME_LIMIT_MS = 60_000;

/** Null for a key that is not there. */
async function call(
  bucket: Bucket,
  url: string,
  method: string,
  body?: Uint8Array,
): Promise<Response | null> {
  const failed = (cause: string): SetupError =>
    new SetupError(`The storage at ${bucket.url} failed: ${cause}.`);
  const response = await new AwsClient({ ...bucket, service: "s3", retries: 3 })
    .fetch(url, { method, body: body && new Uint8Array(body), signal: AbortSignal.timeout(TIME_LIMIT_MS) })
    .catch((error: unknown) => Promise.reject(failed(errorMessage((error as Error).cause ?? error))));
  if (response.ok) return response;
  const code = /<Code>(\w+)</.exec(await response.text())?.[1];
  if (response.status === 404 && method !== "PUT" && code !== "NoSuchBucket") return null;
  throw failed(code ?? `status ${response.status}`);
}

export async function putObject(bucket: Bucket, key: string, bytes: Uint8Array): Promise<void> {
  await (await call(bucket, bucket.url + key, "PUT", bytes))?.arrayBuffer();
}

export async function getObject(bucket: Bucket, key: string): Promise<Buffer | null> {
  const response = await call(bucket, bucket.url + key, "GET");
  return response && Buffer.from(await response.arrayBuffer());
}

export async function hasObject(bucket: Bucket, key: string): Promise<boolean> {
  return (await call(bucket, bucket.url + key, "HEAD")) !== null;
}

function textsByTag(xml: string): Map<string, string[]> {
  const parser = new SaxesParser();
  const found = new Map<string, string[]>();
  let text = "";
  parser.on("opentag", () => (text = ""));
  parser.on("text", (more) => (text += more));
  parser.on("closetag", ({ name }) => void (found.get(name)?.push(text) ?? found.set(name, [text])));
  parser.write(xml).close();
  return found;
}

/** Only what could be a file of ours, should the bucket hold other things too. */
export async function listObjects(bucket: Bucket): Promise<string[]> {
  const keys: string[] = [];
  for (let after = ""; ;) {
    const query = new URLSearchParams({ "list-type": "2", ...(after && { "start-after": after }) });
    const page = textsByTag(
      (await (await call(bucket, `${bucket.url}?${query}`, "GET"))?.text()) ?? "<none/>",
    );
    keys.push(...(page.get("Key") ?? []));
    after = keys.at(-1) ?? "";
    if (page.get("IsTruncated")?.[0] !== "true") return keys.filter((key) => /^[\da-f]{64}$/.test(key));
  }
}
