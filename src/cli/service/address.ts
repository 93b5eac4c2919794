import { once } from "node:events";
import { createServer } from "node:net";
import { CliError } from "../shared/output.ts";

export interface Address {
  hostname: string;
  port: number;
}

/** The address with a real port in place of 0, or a refusal that comes before any slow work. */
export async function checkAddress({ hostname, port }: Address): Promise<Address> {
  const probe = createServer().listen(port, hostname);
  await once(probe, "listening").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EADDRINUSE" ? "the port is in use. Choose another with --port" : error.message;
    throw new CliError(`Cannot listen on ${hostname}:${port}: ${reason}.`);
  });
  const bound = probe.address() as { port: number };
  await once(probe.close(), "close");
  return { hostname, port: bound.port };
}

export function isFree(address: Address): Promise<boolean> {
  return checkAddress(address).then(Boolean, () => false);
}
