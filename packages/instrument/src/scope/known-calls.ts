import { type CompiledSpec, literalsAt } from '#core';

interface KnownApi {
  /** As `@instrument` takes it. */
  name: string;
  /** How the names of its calls start. */
  prefix: string;
  remedy: string;
}

const KNOWN_APIS: KnownApi[] = [
  {
    name: 'fs',
    prefix: 'fs.',
    remedy: "Call instrumentFs() for the calls on descriptors, or instrument(fs, [...], { prefix: 'fs' }) for others.",
  },
  { name: 'pg', prefix: 'pg.', remedy: 'Call instrumentPg().' },
  { name: 'http', prefix: 'res.', remedy: "Add the line '// @instrument http' to it." },
];

/** The calls that a specification names, of the APIs that come with instrumentation. */
export function knownCallsIn({ program }: CompiledSpec): { name: string; api: KnownApi }[] {
  const names = new Set(program.shapes.flatMap(({ shape }) => literalsAt(shape, 'name')).map(String));
  return [...names].flatMap((name) =>
    KNOWN_APIS.filter(({ prefix }) => name.startsWith(prefix)).map((api) => ({ name, api })),
  );
}
