// What the other packages import as `#checks`. Only instrument.ts and specs.ts are public.
export { activate, followers, hintsFor, INSTRUMENTS, instrumentsOf, settingFor, switchOn } from './activate.js';
export { expandNames, loadReadyMade, quietAmong, READY_MADE } from './ready-made.js';
export { RequestSlot } from './request-slot.js';
export { prepareWatch } from './watch.js';
