import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { config } from "@/platform/runtime/config";
import { refusal } from "@/testing/shop";
import { CACHE_BYTES, cachedOrMade } from "./cache";
import { PLACEHOLDER } from "./original";
import { renditionKey } from "./rendition";
import { inLane, inTurn, MAX_WAITING } from "./turns";

const making = (size: number) => vi.fn(async () => Buffer.alloc(size));

function gate() {
  let open = () => {};
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}

test("a size is made once, for simultaneous requests and for later ones", async () => {
  const make = making(10);
  await Promise.all(Array.from({ length: 50 }, () => cachedOrMade("listed", "once", make)));
  await cachedOrMade("listed", "once", make);
  expect(make).toHaveBeenCalledTimes(1);
});

test("a failure is not remembered", async () => {
  await expect(cachedOrMade("listed", "flaky", () => Promise.reject(new Error("no")))).rejects.toThrow();
  expect(await cachedOrMade("listed", "flaky", making(3))).toHaveLength(3);
});

test("all boxes larger than the picture share one file", () => {
  const keys = [512, 513, 9999].map((width) => renditionKey(PLACEHOLDER, { width, height: 0 }, "png"));
  expect(new Set(keys).size).toBe(1);
});

test("odd sizes stay within their share of the disk, and push out only the least used of their own", async () => {
  const usual = CACHE_BYTES.odd;
  CACHE_BYTES.odd = 2 ** 20;
  const listed = making(10);
  const popular = making(10);
  const forgotten = making(10);
  await cachedOrMade("listed", "on-a-page", listed);
  await cachedOrMade("odd", "forgotten", forgotten);
  const folder = path.join(config().dataDir, "cache/odd-sizes");
  for (let index = 0; index < 150; index++) {
    await cachedOrMade("odd", "popular", popular);
    await cachedOrMade("odd", `size-${index}`, making(20_000));
    const files = readdirSync(folder, { recursive: true }).map((name) =>
      statSync(path.join(folder, `${name}`)),
    );
    expect(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)).toBeLessThanOrEqual(
      2 ** 20,
    );
  }
  await cachedOrMade("listed", "on-a-page", listed);
  await cachedOrMade("odd", "forgotten", forgotten);
  CACHE_BYTES.odd = usual;
  expect([listed, popular, forgotten].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 2]);
});

test("a flood of odd sizes takes one turn, is cut off, and holds up neither pages nor uploads", async () => {
  const { opened, open } = gate();
  const work = vi.fn(() => opened);
  const first = inLane("odd", work);
  await vi.waitFor(() => expect(work).toHaveBeenCalled());
  const waiting = Array.from({ length: MAX_WAITING.odd }, () => inLane("odd", work));
  expect(await refusal(inLane("odd", work))).toMatchObject({ code: "RATE_LIMITED" });
  expect([await inLane("listed", async () => "page"), await inTurn(async () => "upload")]).toEqual([
    "page",
    "upload",
  ]);
  expect(work).toHaveBeenCalledTimes(1);
  open();
  await Promise.all([first, ...waiting]);
});

test("forty pictures at once are worked on two at a time", async () => {
  let running = 0;
  let most = 0;
  const make = async () => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    return Buffer.alloc(1);
  };
  await Promise.all(
    Array.from({ length: 40 }, (_, index) =>
      cachedOrMade(index % 4 ? "listed" : "odd", `photo-${index}`, make),
    ),
  );
  expect(most).toBeLessThanOrEqual(2);
});
