import { loadSpecFile, type Spec } from '#core';

function load(filename: string): Spec {
  return loadSpecFile(new URL(`../rml/${filename}`, import.meta.url), filename);
}

/** Every file that is opened is closed once, and not used after its close. */
export const fileDescriptors: Spec = load('file-descriptors.rml');

/** Every request is answered exactly once, and nothing is written after the end. */
export const httpResponse: Spec = load('http-response.rml');

/** Every client from a pg pool is released once, and not used afterwards. */
export const pgClients: Spec = load('pg-clients.rml');

/** Every transaction on a pooled pg client is finished before its release. */
export const pgTransactions: Spec = load('pg-transactions.rml');
