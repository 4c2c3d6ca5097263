import type { Spec } from '#core';
import { loadReadyMade } from './ready-made.js';

/** Every file that is opened is closed once, and not used after its close. */
export const fileDescriptors: Spec = loadReadyMade('fileDescriptors');

/** Every request is answered exactly once, and nothing is written after the end. */
export const httpResponse: Spec = loadReadyMade('httpResponse');

/** Every client from a pg pool is released once, and not used afterwards. */
export const pgClients: Spec = loadReadyMade('pgClients');

/** Every transaction on a pooled pg client is finished before its release. */
export const pgTransactions: Spec = loadReadyMade('pgTransactions');
