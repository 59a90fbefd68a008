import { describeError, namingFile, UsageError, type Warn } from '../../base/errors.js';
import { readBytes } from '../../base/read-file.js';
import { completeParameters, parseOverride, parseParameters } from '../../ocrd/parameters.js';
import type { Job, Parameters, Processor } from '../../ocrd/processor.js';
import type { Resources } from '../../ocrd/resources.js';
import { checkGroupNames } from '../../ocrd/run.js';
import { decode } from '../../text/decode.js';
import type { Options } from './options.js';

/** The job that the options ask for, checked as far as that goes without the workspace. */
export function readJob(options: Options, processor: Processor, resources: Resources, warn: Warn): Job {
  const { inputFileGrp, outputFileGrp, pageId, parameter = [], paramOverride = [] } = options;
  if (!inputFileGrp) throw new UsageError('-I/--input-file-grp is required (see --help)');
  if (!outputFileGrp) throw new UsageError('-O/--output-file-grp is required (see --help)');

  const given: Parameters = new Map(
    parameter.flatMap((source) => [...readParameters(source, resources, warn)]),
  );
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

function readParameters(source: string, resources: Resources, warn: Warn): Parameters {
  if (source.trim() === '') return new Map();
  try {
    if (/^\s*[{[#]/.test(source) && !resources.find(source)) return parseParameters(source);
    const file = resources.resolve(source);
    const warnOfFile: Warn = (message) => warn(`${file}: ${message}`);
    return namingFile(file, () => parseParameters(decode(readBytes(file), { warn: warnOfFile })));
  } catch (error) {
    throw new UsageError(`--parameter: ${describeError(error)}`);
  }
}
