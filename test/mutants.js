// Breaks the engine in one place at a time, in a copy, and checks that the comparison with the interpreter notices.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWith } from './helpers/files.js';

const ROOT = fileURLToPath(new URL('../', import.meta.url));

const MUTANTS = [
  ['spine.ts', 'if (failedAt === 0 && stepper.mark > mark + 1) failedAt = this.disagreement();', ''],
  ['spine.ts', 'this.unplan(frame === null ? 0 : frame.depth);', 'this.plannedHole = null;'],
  ['spine.ts', 'frame.role === Role.After || this.insideMayEnd(frame)', 'true'],
  ['spine.ts', 'if (frame.depth < this.closureDepth) this.unfinished', 'this.unfinished'],
  ['spine.ts', 'this.absorbing = frame;', ''],
  ['frame.ts', '(sibling as Leaf).template.op === Op.Star', 'true'],
  ['frame-finder.ts', 'frame.depth > nearest.depth', 'frame.depth < nearest.depth'],
  ['frame-finder.ts', 'frame.depth < nearest.depth', 'frame.depth > nearest.depth'],
  ['frame-index.ts', 'entry = entry.right = entry.right && splay(entry.right, key, depth);', 'entry = null;'],
  ['triggers.ts', 'onlyReject(this.part(right, env)) : first', 'first : first'],
  ['triggers.ts', 'taken === Default.Stay ? Default.Unknown : taken', 'taken'],
  ['stepper.ts', 'first === second || this.agree(first, second)', 'true'],
  ['stepper.ts', 'if (!mayEnd(statusOf(node.left))) return null;', ''],
  ['node.ts', 'right === ALL && template.atom.isBound(env)', 'right === ALL'],
  ['../api/monitor.ts', 'state = settle(toNode(state), machine);', 'state = settle(state, machine);'],
];

const copy = folderWith({ 'package.json': '{"type": "module"}' });
for (const part of ['packages/core', 'ava.config.js', 'test/tsconfig.json'])
  fs.cpSync(ROOT + part, path.join(copy, part), { recursive: true });
fs.symlinkSync(`${ROOT}node_modules`, path.join(copy, 'node_modules'));

function isNoticed() {
  const args = ['packages/core/test/engine-against-interpreter.test.ts', '--serial', '--fail-fast'];
  return /engine says \w+, interpreter \w+/.test(
    spawnSync('node_modules/.bin/ava', args, { cwd: copy, encoding: 'utf8' }).stdout,
  );
}

for (const [name, original, broken] of MUTANTS) {
  const file = path.join(copy, 'packages/core/src/engine', name);
  const source = fs.readFileSync(file, 'utf8');
  if (!source.includes(original)) throw new Error(`${name} no longer has: ${original}`);
  fs.writeFileSync(file, source.replace(original, broken));
  const noticed = isNoticed();
  fs.writeFileSync(file, source);
  console.log(`${noticed ? 'noticed' : 'SURVIVED'}  ${name}: ${original}`);
  if (!noticed) process.exitCode = 1;
}
