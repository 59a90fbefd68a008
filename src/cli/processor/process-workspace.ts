import { describeFailure, stackOf, UsageError, type Warn } from '../../base/errors.js';
import { interruptible } from '../../base/interruption.js';
import { appendingTo, createLog } from '../../ocrd/log.js';
import { completeParameters, parseOverride, readParameters } from '../../ocrd/parameters.js';
import type { Job, Processor } from '../../ocrd/processor.js';
import { Resources } from '../../ocrd/resources.js';
import { checkGroupNames, runJobAlone } from '../../ocrd/run.js';
import { readSettings, type Settings } from '../../ocrd/settings.js';
import { openWorkspace } from '../../ocrd/workspace.js';
import { exitCodeFor } from '../program.js';
import { progressBar } from '../progress.js';
import type { Options } from './options.js';
import { profiled } from '../../ocrd/profile.js';

/** A script may start the METS server in the line before. */
const SERVER_START_SECONDS = 10;

/** Does one run on one workspace, with its log, progress bar and signals. */
export async function processWorkspace(options: Options, processor: Processor): Promise<void> {
  const { logLevel = 'INFO', logFilename, mets = 'mets.xml', workingDir, metsServerUrl } = options;
  const profileFile = options.profileFile ?? (process.env.OCRD_PROFILE_FILE || undefined);
  const settings = settingsFor(options);
  // Earlier output is an error on the command line, unless the user has said what to do with it.
  if (!options.overwrite && !process.env.OCRD_EXISTING_OUTPUT) settings.existingOutput = 'ABORT';
  // A CPU profile sees only its own thread.
  if (profileFile) settings.maxParallelPages = 1;
  const bar = await progressBar();
  const log = createLog(
    processor.tool.executable,
    logLevel,
    logFilename ? appendingTo(logFilename) : bar.print,
  );
  const job = readJob(options, processor, log.warn);

  const work = async () => {
    const server = metsServerUrl ? { url: metsServerUrl, startSeconds: SERVER_START_SECONDS } : undefined;
    const workspace = await openWorkspace({ mets, workingDir, server }, settings.download, log.warn);
    const onProgress = logLevel === 'OFF' ? undefined : bar.update;
    await interruptible((signal) =>
      runJobAlone(processor, job, workspace, { settings, log, signal, onProgress }),
    );
  };
  try {
    await (options.profile || profileFile || process.env.OCRD_PROFILE
      ? profiled(profileFile, log, work)
      : work());
  } catch (error) {
    log.error(describeFailure(error));
    if (options.debug)
      stackOf(error)
        .split('\n')
        .forEach((line) => log.error(line));
    // The cause of a failure always reaches standard error, once.
    if (logFilename || logLevel === 'OFF') throw error;
    process.exitCode = exitCodeFor(error);
  } finally {
    bar.stop();
  }
}

/** Reads the job that the options ask for, and checks it as far as that goes without the workspace. */
function readJob(options: Options, processor: Processor, warn: Warn): Job {
  const { inputFileGrp, outputFileGrp, pageId, parameter = [], paramOverride = [] } = options;
  if (!inputFileGrp) throw new UsageError('-I/--input-file-grp is required (see --help)');
  if (!outputFileGrp) throw new UsageError('-O/--output-file-grp is required (see --help)');

  const given = readParameters(parameter, new Resources(processor.tool.executable), warn);
  for (let at = 0; at < paramOverride.length; at += 2) {
    given.set(paramOverride[at], parseOverride(paramOverride[at + 1]));
  }
  const job = {
    inputGroups: inputFileGrp.split(','),
    outputGroups: outputFileGrp.split(','),
    pageId,
    parameters: completeParameters(processor, given),
  };
  checkGroupNames(job, processor.tool);
  return job;
}

export function settingsFor({ debug, overwrite }: Options): Settings {
  const settings = readSettings(process.env);
  if (debug) settings.missingInput = settings.missingOutput = settings.existingOutput = 'ABORT';
  if (overwrite) settings.existingOutput = 'OVERWRITE';
  return settings;
}
