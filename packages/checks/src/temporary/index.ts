import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

const { follower, instrumentTemporaryFiles } = shared('temporary files', () => hooks);

export const temporary: Check = {
  name: 'temporary',
  specs: {
    temporaryFiles: {
      file: 'temporary-files.rml',
      isOptional: true,
      hint: ({ expected }, settings) =>
        expected[0]?.since?.event.name === 'temporary.create'
          ? `Remove it in a \`finally\`, also when the request is refused. If it is meant to stay, ${settings === 'flags' ? 'pass --ignore with its folder' : 'list its folder in the `ignore` option'}.`
          : undefined,
    },
  },
  install: instrumentTemporaryFiles,
  follower,
};
