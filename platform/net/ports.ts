import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { errorCode, errorMessage, SetupError } from "../errors/setup-error";

async function borrowPort(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const bound = (server.address() as AddressInfo).port;
  await new Promise((resolve) => server.close(resolve));
  return bound;
}

export function freePort(): Promise<number> {
  return borrowPort(0, "127.0.0.1");
}

export function explainListenError(error: unknown, port: number, host: string): SetupError {
  switch (errorCode(error)) {
    case "EADDRINUSE":
      return new SetupError(
        `Port ${port} is already in use: stop the program that has it, or choose another with --port.`,
      );
    case "EACCES":
      return new SetupError(`This user may not listen on port ${port}: choose one above 1023 with --port.`);
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return new SetupError(`"${host}" is not an address of this machine: check HOST or --host.`);
    default:
      return new SetupError(`Cannot listen on ${host}:${port}: ${errorMessage(error)}.`);
  }
}

/** Fails now, rather than after a minute of building. */
export async function ensurePortIsFree(port: number, host: string): Promise<void> {
  await borrowPort(port, host).catch((error: unknown) => {
    throw explainListenError(error, port, host);
  });
}
