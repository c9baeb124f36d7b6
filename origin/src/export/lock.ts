// A lock file would outlive a run that is killed. A listening socket is the system's to close, however its process ends.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { digestOf } from './names.js';

/** Where a system has names for sockets that are no files. */
const NAMESPACES: Partial<Record<NodeJS.Platform, string>> = { linux: '\0', win32: '\\\\?\\pipe\\' };

/** Gives nothing if the address is taken. */
async function listen(path: string): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy());
  try {
    // The workers of a cluster would otherwise share it.
    await once(server.listen({ path, exclusive: true }), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined;
    throw error;
  }
}

/** On macOS a socket is a file, which stays after a kill but no longer answers. */
async function takeOver(path: string): Promise<Server | undefined> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return undefined;
  } catch {
    rmSync(path, { force: true });
    return await listen(path);
  } finally {
    socket.destroy();
  }
}

/** @throws When another export on this machine is writing to `out`, a real path. */
export async function whileLocked<Result>(out: string, work: () => Promise<Result>): Promise<Result> {
  const name = `image-slider-export-${digestOf(out)}`;
  const namespace = NAMESPACES[process.platform];
  const path = namespace ? namespace + name : join(tmpdir(), name);
  const server = (await listen(path)) ?? (namespace ? undefined : await takeOver(path));
  if (!server) throw new Error(`Another export into ${out} is running. Try again when it has ended.`);
  try {
    return await work();
  } finally {
    await once(server.close(), 'close');
  }
}
