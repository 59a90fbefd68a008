import { BlockList, isIPv4 } from 'node:net';
import { InputError } from '../base/errors.js';

type Environment = Record<string, string | undefined>;

/**
 * Chooses the proxy for an address by the rules of Python's `requests`, which OCR-D uses. undici's own rules know no
 * address ranges, and send https to HTTP_PROXY.
 */
export function proxyFor(url: URL, env: Environment = process.env): string | undefined {
  const setting = (name: string) => (env[name] ?? env[name.toUpperCase()])?.trim();
  const proxy = setting(`${url.protocol.slice(0, -1)}_proxy`) || setting('all_proxy');
  const exceptions = setting('no_proxy')?.toLowerCase().split(',') ?? [];
  if (!proxy || exceptions.some((exception) => covers(exception.trim(), url))) return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  // The message does not show the address, as it may hold a password.
  if (!URL.canParse(address))
    throw new InputError("the proxy's address in the environment is not a valid URL");
  return address;
}

function covers(exception: string, { host, hostname }: URL): boolean {
  const [network, bits] = exception.split('/');
  if (isIPv4(network) && Number(bits) >= 1 && Number(bits) <= 32) {
    const range = new BlockList();
    range.addSubnet(network, Math.floor(Number(bits)));
    return range.check(hostname);
  }
  const domain = exception.replace(/^\.*/, '.');
  const names = [host, hostname.replace(/^\[|\]$/g, '')];
  return exception === '*' || (domain !== '.' && names.some((name) => `.${name}`.endsWith(domain)));
}
