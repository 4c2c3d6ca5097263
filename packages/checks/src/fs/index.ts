import type { Check } from '../check.js';
import { instrumentFs } from './hooks.js';

const KEEPING_OPEN = {
  options: 'open it inside detach(), or list it in the `ignore` option',
  variables: 'list it in RML_IGNORE, or open it inside detach()',
  flags: 'pass --ignore with its path, or open it inside detach()',
};

export const files: Check = {
  name: 'fs',
  calls: {
    prefix: 'fs.',
    remedy: "Call instrumentFs() for the calls on descriptors, or instrument(fs, [...], { prefix: 'fs' }) for others.",
  },
  specs: {
    fileDescriptors: {
      file: 'file-descriptors.rml',
      hint: ({ kind, expected }, settings) =>
        kind === 'incomplete' && expected.some(({ since }) => since?.event.name === 'fs.open')
          ? `If the file is meant to stay open, ${KEEPING_OPEN[settings]}.`
          : undefined,
    },
  },
  install: instrumentFs,
  whyUnseen:
    'If files were opened, their functions were taken out of fs before it was wrapped: call instrumentFs() first.',
};
