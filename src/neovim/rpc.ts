/** The second channel: msgpack-RPC to the Neovim that started this host, opened on first use. */
import type { NetConnectOpts } from "node:net";
import { PassThrough } from "node:stream";
import type { NeovimClient } from "neovim";

interface Connection {
  readonly nvim: NeovimClient;
  /** Rejects when the socket closes. The package would leave open calls waiting for ever. */
  readonly lost: Promise<never>;
}

/** Neovim takes an address for TCP if it has a port and is no path. */
export function endpointOf(address: string): NetConnectOpts {
  const [, host, port] = /^\[?([^/\\]+?)\]?:(\d+)$/.exec(address) ?? [];
  return host === undefined ? { path: address } : { host, port: Number(port) };
}

async function open(address: string | undefined): Promise<Connection> {
  if (address === undefined) throw new Error("Neovim listens on no RPC address");
  const [{ connect }, { attach }] = await Promise.all([import("node:net"), import("neovim")]);
  const socket = connect(endpointOf(address));
  const lost = new Promise<never>((_, reject) => {
    socket.on("error", reject).on("close", () => reject(new Error("Neovim closed the RPC socket")));
  });
  await Promise.race([lost, new Promise((resolve) => socket.once("connect", resolve))]);
  // The package does not catch the errors of its reader, and a pipe passes none on.
  return { nvim: attach({ reader: socket.pipe(new PassThrough()), writer: socket }), lost };
}

export class NeovimRpc {
  private connection: Promise<Connection> | undefined;

  constructor(private readonly address: () => string | undefined) {}

  /** Waits for as long as Neovim is at a prompt, so analysis must not depend on it. */
  async request(method: `nvim_${string}`, ...args: unknown[]): Promise<unknown> {
    this.connection ??= this.connect();
    const { nvim, lost } = await this.connection;
    return Promise.race([lost, nvim.request(method, args)]);
  }

  private connect(): Promise<Connection> {
    const connection = open(this.address());
    connection
      .then(({ lost }) => lost)
      .catch(() => {
        this.connection = undefined;
      });
    return connection;
  }
}
