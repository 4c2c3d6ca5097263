// Breaks the engine in one place at a time, in a copy, and checks that the comparison with the interpreter notices.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWith } from './helpers/files.js';

const ROOT = fileURLToPath(new URL('../', import.meta.url));

const MUTANTS = [
  ['spine/plan.ts', 'if (failedAt === 0 && stepper.mark > mark + 1) failedAt = this.disagreement();', ''],
  ['spine/plan.ts', 'this.withdraw(frame === null ? 0 : frame.depth);', 'this.hole = null;'],
  ['spine/plan.ts', 'frame.role === Role.After || this.list.insideMayEnd(frame)', 'true'],
  ['spine/frame-list.ts', 'if (frame.depth < this.closureDepth) this.unfinished', 'this.unfinished'],
  ['spine/spine.ts', 'isAll(status)) this.noteAbsorbing(frame);', 'isAll(status));'],
  ['spine/frame.ts', 'isTimelessStar(sibling as Leaf)', 'true'],
  ['spine/frame-finder.ts', 'frame.depth > nearest.depth', 'frame.depth < nearest.depth'],
  ['spine/frame-finder.ts', 'frame.depth < nearest.depth', 'frame.depth > nearest.depth'],
  [
    'spine/frame-index.ts',
    'entry = entry.right = entry.right && this.splay(entry.right, key, depth);',
    'entry = null;',
  ],
  ['spine/triggers.ts', 'onlyReject(this.part(right, env)) : first', 'first : first'],
  ['spine/triggers.ts', 'answer === Default.Stay ? Default.Unknown : answer', 'answer'],
  ['stepper.ts', 'first === second || this.agree(first, second)', 'true'],
  ['stepper.ts', 'if (!mayEnd(statusOf(node.left))) return null;', ''],
  ['node.ts', 'right === ALL && template.atom.isBound(env)', 'right === ALL'],
  ['../api/monitor.ts', 'state = settle(toNode(state), machine);', 'state = settle(state, machine);'],
  ['machine.ts', ' || right.op !== Op.All', ''],
  // Spines within spines
  ['spine/frame-finder.ts', ' && this.unpredictableFrames === 0', ''],
  ['spine/frame-finder.ts', ' && this.holeAnswer === invisibly(this.nest.holder)', ''],
  ['spine/frame-finder.ts', 'frame.rank < nearest.rank', 'frame.rank > nearest.rank'],
  ['spine/nest.ts', '2 * RANK_OF_HOLE - depth', '2 * RANK_OF_HOLE + depth'],
  ['spine/frame-finder.ts', 'this.removeKeys(hole);', 'if (hole.entries) return;'],
  // Keys from conditions
  ['clause-keys.ts', 'whole + part : part - whole', 'part - whole : whole + part'],
  ['clause-keys.ts', 'choice?.map((keys) =>', 'choice?.slice(1).map((keys) =>'],
  ['routes.ts', 'for (const key of keys) this.routes', 'for (const key of keys.slice(1)) this.routes'],
  ['spine/probes.ts', 'if (!matchClauses(', 'if (matchClauses('],
  // Clocks
  ['clocks.ts', 'if (!mayEnd(statusOf(head))) return stacked(heads, rest.right);', ''],
  ['clocks.ts', 'isLeftLate ? right : left', 'isLeftLate ? left : right'],
  ['spine/spine.ts', 'if (!list.insideMayEnd(frame, knownFrom)) break;', ''],
  ['spine/frame-list.ts', 'if (change < 0 && this.agenda !== null) this.loosened.push(frame.depth);', ''],
  ['spine/spine.ts', 'this.absorbing[outer] !== frame', 'outer < 0'],
  ['spine/frame-list.ts', ' || frame.role === Role.Closure;', ';'],
  ['spine/agenda.ts', 'deadline < deadlines[frames.length - 1]', 'false'],
  ['spine/deadline-heap.ts', 'own < deadline ||', 'own > deadline ||'],
];

const copy = folderWith({ 'package.json': '{"type": "module"}' });
for (const part of ['packages/core', 'ava.config.js', 'test/tsconfig.json'])
  fs.cpSync(ROOT + part, path.join(copy, part), { recursive: true });
fs.symlinkSync(`${ROOT}node_modules`, path.join(copy, 'node_modules'));

function isNoticed() {
  const args = ['packages/core/test/engine-against-interpreter.test.ts', '--serial', '--fail-fast'];
  return /engine says \w+, interpreter \w+|TypeError: Cannot read/.test(
    spawnSync('node_modules/.bin/ava', args, { cwd: copy, encoding: 'utf8' }).stdout,
  );
}

if (isNoticed()) throw new Error('the engine fails the comparison as it is');

// With arguments, only those whose file or text has one of them.
const wanted = process.argv.slice(2);
const chosen = MUTANTS.filter((mutant) => wanted.length === 0 || wanted.some((text) => mutant.join().includes(text)));
for (const [name, original, broken] of chosen) {
  const file = path.join(copy, 'packages/core/src/engine', name);
  const source = fs.readFileSync(file, 'utf8');
  if (!source.includes(original)) throw new Error(`${name} no longer has: ${original}`);
  fs.writeFileSync(file, source.replace(original, broken));
  const noticed = isNoticed();
  fs.writeFileSync(file, source);
  console.log(`${noticed ? 'noticed' : 'SURVIVED'}  ${name}: ${original}`);
  if (!noticed) process.exitCode = 1;
}
