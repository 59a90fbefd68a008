import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';
import { writeFileAtomically } from '../../../src/base/write-file.js';
import { serializeXml } from '../../../src/formats/xml/document.js';
import { applyChanges } from '../../../src/ocrd/mets/edit-mets.js';
import { metsContents, readMets } from '../../../src/ocrd/mets/read-mets.js';
import { tempFolder } from '../../support/commands.js';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/**
 * A METS server for faults that the real one does not have on demand. It keeps no agents.
 * `intercept(call, response, calls)` may answer a call such as `POST /file` in its place.
 */
export async function standIn(folder, intercept = () => {}, socket = path.join(tempFolder(), 'mets.sock')) {
  const file = path.join(folder, 'mets.xml');
  const original = fs.readFileSync(file);
  const added = [];
  const calls = [];
  const routes = {
    'GET /workspace_path': () => folder,
    'GET /physical_pages': () => JSON.stringify({ physical_pages: metsContents(readMets(file)).pageIds }),
    'POST /agent': () => '{}',
    'POST /file'(body) {
      const form = Object.fromEntries(new URLSearchParams(body));
      const { file_id: id, file_grp: group, mimetype: mimeType, page_id: pageId } = form;
      added.push({ id, group, mimeType, pageId, locations: [form.local_filename] });
    },
    'PUT /'() {
      if (added.length === 0) return writeFileAtomically(file, original);
      const document = readMets(file);
      const agent = { name: '', step: '', options: {} };
      applyChanges(document, { added, superseded: [], downloaded: new Map(), agent });
      writeFileAtomically(file, serializeXml(document));
    },
  };
  const server = http.createServer(async (request, response) => {
    const call = `${request.method} ${request.url}`;
    const body = await text(request);
    calls.push(call);
    await intercept(call, response, calls);
    if (!response.writableEnded && !response.destroyed) response.end(routes[call](body));
  });
  servers.push(server);
  await once(server.listen(socket), 'listening');
  return { socket, calls, close: () => server.close().closeAllConnections() };
}
