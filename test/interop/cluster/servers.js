// The real servers, each on loopback, on free ports and with a folder of its own.
import fs from 'node:fs';
import path from 'node:path';
import { send } from '../../../src/ocrd/network/http.js';
import { run, tempFolder } from '../../support/commands.js';
import { python } from '../venv.js';
import { cached, freePorts, listens, service } from './processes.js';

/** A part of every password in the tests. */
export const SECRET = 'neap-tide';
const BROKER_USER = { username: 'miller', password: `${SECRET}+7` };

/** `address` is a port or the path of a socket. */
export async function startMetsServer(folder, address = path.join(tempFolder(), 'mets.sock')) {
  const url = typeof address === 'number' ? `http://127.0.0.1:${address}` : address;
  const server = service(python('ocrd', ['workspace', '-U', url, '-d', folder, 'server', 'start']));
  await server.until(() => listens(address));
  return Object.assign(server, { url });
}

/** A server that can be stopped, and started again with the same port and data. */
async function restartable(port, url, launch) {
  let current;
  const start = async () => {
    current = service(launch());
    await current.until(() => listens(port));
  };
  await start();
  return { port, url, start, stop: () => current.stop() };
}

export async function startDatabase() {
  const [port] = await freePorts(1);
  const args = ['--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket', '--dbpath', tempFolder()];
  return restartable(port, `mongodb://127.0.0.1:${port}`, () => run(cached('mongodb/bin/mongod'), args));
}

export async function startBroker() {
  const [port, nodePort, epmdPort] = await freePorts(3);
  const { username, password } = BROKER_USER;
  const folder = tempFolder({
    'rabbitmq.conf': `listeners.tcp.1 = 127.0.0.1:${port}\ndefault_user = ${username}\ndefault_pass = ${password}\n`,
    'rabbitmq-env.conf': '',
    plugins: '[].',
  });
  const env = {
    HOME: folder,
    ERL_EPMD_ADDRESS: '127.0.0.1',
    ERL_EPMD_PORT: String(epmdPort),
    RABBITMQ_NODENAME: 'nmalign@localhost',
    RABBITMQ_DIST_PORT: String(nodePort),
    RABBITMQ_CONF_ENV_FILE: path.join(folder, 'rabbitmq-env.conf'),
    RABBITMQ_CONFIG_FILE: path.join(folder, 'rabbitmq.conf'),
    RABBITMQ_ENABLED_PLUGINS_FILE: path.join(folder, 'plugins'),
    RABBITMQ_MNESIA_BASE: path.join(folder, 'data'),
    RABBITMQ_LOG_BASE: folder,
    RABBITMQ_LOGS: '-',
    // With this the start script becomes the server, which then gets our signals itself.
    RUNNING_UNDER_SYSTEMD: 'true',
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS:
      '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none',
  };
  // Left to itself, Erlang would start an epmd that stays behind.
  const epmd = service(run('epmd', [], { env }));
  await epmd.until(() => listens(epmdPort));
  // The command on the PATH would switch to the system's user and folders.
  const launch = () => run('/usr/lib/rabbitmq/bin/rabbitmq-server', [], { env, cwd: folder });
  return restartable(port, `amqp://${username}:${encodeURIComponent(password)}@127.0.0.1:${port}`, launch);
}

/** OCR-D's Processing Server. `toolJson` is what it is to know of our tool. */
export async function startProcessingServer({ broker, database, logsFolder, toolJson }) {
  const [port] = await freePorts(1);
  const external = { address: '127.0.0.1', skip_deployment: true };
  const config = {
    process_queue: { ...external, port: broker.port, credentials: BROKER_USER },
    database: { ...external, port: database.port },
    hosts: [],
  };
  const folder = tempFolder({ 'config.yml': JSON.stringify(config) });
  const sockets = tempFolder();

  // It reads its tools from its own package, so it gets a copy of that.
  const found = await python('python', ['-c', 'import ocrd; print(ocrd.__path__[0], end="")']);
  fs.cpSync(found.stdout, path.join(folder, 'ocrd'), { recursive: true, preserveTimestamps: true });
  const tools = { [toolJson.executable]: toolJson };
  fs.writeFileSync(path.join(folder, 'ocrd/ocrd-all-tool.json'), JSON.stringify(tools));

  const env = {
    PYTHONPATH: folder,
    PATH: [path.join(process.env.NMALIGN_VENV, 'bin'), process.env.PATH].join(path.delimiter),
    OCRD_NETWORK_LOGS_ROOT_DIR: logsFolder,
    OCRD_NETWORK_SOCKETS_ROOT_DIR: sockets,
  };
  const args = ['network', 'processing-server', path.join(folder, 'config.yml'), '-a', `127.0.0.1:${port}`];
  const server = service(python('ocrd', args, { env }));
  await server.until(() => listens(port));

  /** Where it looks for a workspace's METS server. */
  async function socketFor(workspace) {
    const script = 'import sys, ocrd_network.utils as u; print(u.get_uds_path(sys.argv[1]), end="")';
    return (await python('python', ['-c', script, workspace], { env })).stdout;
  }

  /** Those that it has started would outlive it. */
  async function stopMetsServers() {
    for (const socketPath of fs.readdirSync(sockets).map((name) => path.join(sockets, name))) {
      await send({ url: new URL('http://localhost/'), socketPath, method: 'DELETE', timeoutSeconds: 60 });
    }
  }
  return Object.assign(server, { url: `http://127.0.0.1:${port}`, socketFor, stopMetsServers });
}
