// Two builds, or two installations, in one process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { run } from './commands.js';

const PROGRAM = { 'main.mjs': fs.readFileSync(new URL('copies-program.js', import.meta.url), 'utf8') };

const together =
  (...ways) =>
  async ({ equipped }) => {
    const { cwd } = await equipped(PROGRAM);
    // The copy that is used first is the one whose wrappers stay.
    for (const order of [ways, ways.toReversed()])
      assert.equal(await run(cwd, ['node', 'main.mjs', ...order]), 'done\n');
  };

export const copies = {
  'import and require': together('import rml-monitor', 'require rml-monitor'),
  'two copies, both imported': together('import rml-monitor', 'import rml-copy'),
  'two copies, one required': together('import rml-monitor', 'require rml-copy'),
};
