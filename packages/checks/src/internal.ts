// What the other packages import as `#checks`.
export { activate, followers, hintsFor, INSTRUMENTS, instrumentsOf, settingFor, switchOn } from './activate.js';
export { LIBRARY } from './library.js';
export { expandNames, loadReadyMade, quietAmong, READY_MADE, RECOMMENDED } from './ready-made.js';
export { RequestSlot } from './request-slot.js';
export { prepareWatch } from './watch.js';
