import { InputError } from '../base/errors.js';

export const locked = (): InputError =>
  new InputError(
    'is locked; remove its protection first, as with "qpdf --decrypt --password=… IN.pdf OUT.pdf"',
  );

export const damaged = (detail: string): InputError =>
  new InputError(`is damaged (${detail}); get it anew, or try "qpdf IN.pdf OUT.pdf" to repair it`);
