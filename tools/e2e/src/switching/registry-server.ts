/* A Verdaccio on loopback, with no uplink, in a process of its own. It prints its port, and ends with its standard input. */
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';

const { runServer } = createRequire(__filename)('verdaccio') as { runServer: (config: string) => Promise<Server> };

process.stdin.resume().on('end', () => process.exit());

void runServer(process.argv[2] ?? '').then(server => {
  server.listen(0, '127.0.0.1', () => {
    console.log(String((server.address() as AddressInfo).port));
  });
});
