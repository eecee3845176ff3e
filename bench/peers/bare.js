// The upper bound for the benchmark: plain node:http sending fixed bytes, with a process for each core.
import cluster from "node:cluster";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { availableParallelism } from "node:os";

if (cluster.isPrimary) {
  await Promise.all(Array.from({ length: availableParallelism() }, () => once(cluster.fork(), "listening")));
  console.log("It is running.");
} else {
  /** @type {[string, string][]} */
  const given = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));
  const pages = new Map(given.map(([url, body]) => [url, Buffer.from(body, "base64")]));
  createServer((request, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8").setHeader("content-encoding", "br");
    response.end(pages.get(request.url ?? ""));
  }).listen(Number(process.env.PORT), "127.0.0.1");
}
