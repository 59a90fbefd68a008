import { UsageError } from '../base/errors.js';

/** These settings come from OCR-D's environment variables. */
export interface Settings {
  missingInput: 'SKIP' | 'ABORT';
  missingOutput: 'SKIP' | 'COPY' | 'ABORT';
  existingOutput: 'SKIP' | 'OVERWRITE' | 'ABORT';
  /** A run fails if a larger share of its pages fails. A negative value allows any share. */
  maxMissingOutputs: number;
  /** If this is undefined, all cores are used. */
  maxParallelPages: number | undefined;
  /** A timeout of 0 means no limit. */
  pageTimeoutSeconds: number;
  download: DownloadSettings;
}

export interface DownloadSettings {
  enabled: boolean;
  retries: number;
  /** If this is undefined, only the HTTP client's own limits apply. */
  timeoutSeconds: { connect: number; read: number } | undefined;
}

type Environment = Record<string, string | undefined>;

export function readSettings(env: Environment): Settings {
  const downloadInput = choice(env, 'OCRD_DOWNLOAD_INPUT', ['TRUE', '1', 'FALSE', '0']);
  return {
    missingInput: choice(env, 'OCRD_MISSING_INPUT', ['SKIP', 'ABORT']),
    missingOutput: choice(env, 'OCRD_MISSING_OUTPUT', ['SKIP', 'COPY', 'ABORT']),
    existingOutput: choice(env, 'OCRD_EXISTING_OUTPUT', ['SKIP', 'OVERWRITE', 'ABORT']),
    maxMissingOutputs: numberSetting(env, 'OCRD_MAX_MISSING_OUTPUTS') ?? 0.1,
    maxParallelPages: numberSetting(env, 'OCRD_MAX_PARALLEL_PAGES'),
    pageTimeoutSeconds: Math.max(0, numberSetting(env, 'OCRD_PROCESSING_PAGE_TIMEOUT') ?? 0),
    download: {
      enabled: downloadInput === 'TRUE' || downloadInput === '1',
      retries: numberSetting(env, 'OCRD_DOWNLOAD_RETRIES') ?? 0,
      timeoutSeconds: downloadTimeout(env.OCRD_DOWNLOAD_TIMEOUT),
    },
  };
}

/** The first of `allowed` is the default. */
function choice<const T extends string>(env: Environment, name: string, allowed: T[]): T {
  const given = env[name]?.trim();
  const value = given ? allowed.find((each) => each === given.toUpperCase()) : allowed[0];
  if (!value) throw new UsageError(`${name} must be one of ${allowed.join(', ')}, not "${given}"`);
  return value;
}

export function numberSetting(env: Environment, name: string): number | undefined {
  const given = env[name]?.trim();
  if (!given) return undefined;
  if (!Number.isFinite(Number(given))) throw new UsageError(`${name} must be a number, not "${given}"`);
  return Number(given);
}

function downloadTimeout(given: string | undefined): DownloadSettings['timeoutSeconds'] {
  if (!given) return undefined;
  const [connect, read = connect, ...more] = given.split(',').map(Number);
  if (connect > 0 && read > 0 && more.length === 0) return { connect, read };
  throw new UsageError(`OCRD_DOWNLOAD_TIMEOUT must be SECONDS or CONNECT,READ, not "${given}"`);
}
