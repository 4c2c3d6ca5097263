// What the workloads cost when checked by ordinary code, or by a state machine library. Each gives `step(event)`.
import { assign, createActor, createMachine } from 'xstate';

function descriptors() {
  const open = new Set();
  return ({ name, args, res }) => {
    if (name === 'fs.open') return !open.has(res) && open.add(res) === open;
    return name === 'fs.close' ? open.delete(args[0]) : open.has(args[0]);
  };
}

export const handWritten = {
  descriptors,
  exclusive: descriptors,
  fifo() {
    const queue = [];
    let head = 0;
    return ({ name, args, res }) => (name === 'put' ? queue.push(args[0]) > 0 : queue[head++] === res);
  },
  stack() {
    const stack = [];
    return ({ name, args, res }) => (name === 'put' ? stack.push(args[0]) > 0 : stack.pop() === res);
  },
  counter() {
    let size = 0;
    return ({ name, res }) => {
      if (name === 'size') return res === size;
      size += name === 'put' ? 1 : -1;
      return true;
    };
  },
  regular() {
    let inside = false;
    return ({ args: [sql] }) => {
      const allowed = inside !== (sql === 'BEGIN');
      inside = sql !== 'COMMIT' && sql !== 'ROLLBACK';
      return allowed;
    };
  },
  locks() {
    const holders = new Map();
    return ({ name, args: [tenant, resource] }) => {
      if (name === 'lock') return !holders.has(resource) && holders.set(resource, tenant) === holders;
      return holders.get(resource) === tenant && (name === 'touch' || holders.delete(resource));
    };
  },
};

function stepperOf(definition, translate) {
  const states = { ...definition.states, failed: {} };
  const actor = createActor(createMachine({ ...definition, states, on: { '*': '.failed' } })).start();
  return (event) => {
    actor.send(translate(event));
    return actor.getSnapshot().value !== 'failed';
  };
}

// A statechart has finitely many states, so only these two fit without moving the check into hand-written guards.
export const xstate = {
  regular: () =>
    stepperOf(
      {
        initial: 'idle',
        states: {
          idle: { on: { BEGIN: 'open' } },
          open: { on: { SELECT: 'open', UPDATE: 'open', COMMIT: 'idle', ROLLBACK: 'idle' } },
        },
      },
      ({ args }) => ({ type: args[0] }),
    ),
  counter: () =>
    stepperOf(
      {
        context: { size: 0 },
        initial: 'counting',
        states: {
          counting: {
            on: {
              put: { actions: assign({ size: ({ context }) => context.size + 1 }) },
              take: { actions: assign({ size: ({ context }) => context.size - 1 }) },
              size: { guard: ({ context, event }) => event.res === context.size, target: 'counting' },
            },
          },
        },
      },
      ({ name, res }) => ({ type: name, res }),
    ),
};
