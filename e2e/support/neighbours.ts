import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { text } from "node:stream/consumers";
import S3rver from "s3rver";
import { expect } from "./fixtures";

/** Takes whatever is posted to it, as a webhook's receiver or an OTLP collector does. */
export async function startReceiver() {
  const posts: { url: string; headers: IncomingHttpHeaders; body: string }[] = [];
  const server = createServer(async (request, response) => {
    posts.push({ url: request.url!, headers: request.headers, body: await text(request) });
    response.setHeader("content-type", "application/json").end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, posts, stop: () => server.close().closeAllConnections() };
}

export async function startBucket(folder: string) {
  const directory = path.join(folder, "s3");
  const server = new S3rver({
    address: "127.0.0.1",
    port: 0,
    silent: true,
    directory,
    configureBuckets: [{ name: "shop" }],
  });
  const { port } = await server.run();
  const settings = {
    CASELOT_S3_URL: `http://127.0.0.1:${port}/shop`,
    CASELOT_S3_KEY_ID: "S3RVER",
    CASELOT_S3_SECRET: "S3RVER",
  };
  return { settings, stop: () => server.close() };
}

export const NGINX = [...process.env.PATH!.split(path.delimiter), "/usr/sbin"]
  .map((folder) => path.join(folder, "nginx"))
  .find((file) => existsSync(file));

/** Runs the configuration that we ship, with only its addresses changed. */
export async function startNginx(folder: string, port: number, nodePorts: number[]) {
  const site = readFileSync(path.resolve(import.meta.dirname, "../../deploy/nginx.conf"), "utf8")
    .replace(/node-(\d):3000/g, (_, number) => `127.0.0.1:${nodePorts[number - 1]}`)
    .replace("listen 80", `listen 127.0.0.1:${port}`);
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const file = path.join(folder, "nginx.conf");
  writeFileSync(
    file,
    `daemon off; master_process off; pid nginx.pid; events {} http { ${scratch.join(" ")}\n${site} }`,
  );
  const child = spawn(NGINX!, ["-p", folder, "-e", "nginx.log", "-c", file], { stdio: "inherit" });
  const status = () =>
    fetch(`http://127.0.0.1:${port}/healthz`).then(
      (response) => response.status,
      () => 0,
    );
  await expect.poll(status).toBe(200);
  return { stop: () => child.kill() };
}
