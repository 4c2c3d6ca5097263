import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

const { follower, instrumentTemporaryFiles } = shared('temporary files', () => hooks);

const KEEPING = {
  options: 'list its folder in the `ignore` option',
  flags: 'pass --ignore with its folder',
  variables: 'list its folder in RML_IGNORE',
};

export const temporary: Check = {
  name: 'temporary',
  specs: {
    temporaryFiles: {
      file: 'temporary-files.rml',
      isOptional: true,
      hint: ({ expected }, settings) =>
        expected[0]?.since?.event.name === 'temporary.create'
          ? `Remove it in a \`finally\`, also when the request is refused. If it is meant to stay, ${KEEPING[settings]}.`
          : undefined,
    },
  },
  install: instrumentTemporaryFiles,
  follower,
};
