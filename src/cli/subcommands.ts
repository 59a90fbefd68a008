/** Each has a file of its name in ./commands. */
export const SUBCOMMANDS: Record<string, string> = {
  merge: 'put a transcription into PAGE or ALTO files, without METS',
  report: 'show merged pages in a review page',
  export: 'write line images and texts for training',
  eval: 'measure OCR against a reference',
  order: 'measure line text and reading order',
  tags: 'check and repair bold and italic tags',
};
