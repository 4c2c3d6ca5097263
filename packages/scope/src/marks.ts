/** Notes on an event for whoever reports it. Being symbols, they are no part of the event as data. */
export const OTHER_PARTY = Symbol.for('rml-monitor.other party');
export const INCIDENTAL = Symbol.for('rml-monitor.incidental');
export const ORIGINAL = Symbol.for('rml-monitor.original');

/** A field that names an event's request, such as `POST /pay`, for a report that comes long after it. */
export const REQUEST_FIELD = 'rmlRequest';

export interface Marks {
  /** The subject of another scope that may have caused the event. */
  [OTHER_PARTY]?: string;
  /** Fields that came with a call or a request, and that nobody chose to put into an event. */
  [INCIDENTAL]?: readonly string[];
  /** For an event that has been cut down for a store: as it was. */
  [ORIGINAL]?: object;
}
