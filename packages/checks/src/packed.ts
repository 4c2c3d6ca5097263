// A checked specification as JSON, so that no process has to parse the ready-made ones again. It is never stored.
import { isObject, type Program } from '#core';

type Part = Record<string, unknown>;

/** The objects without one another; who holds whom, as holder, key, held; and each Map with the list of its entries. */
type Packed = [parts: Part[], links: (number | string)[], maps: [map: number, entries: number][]];

const NOTHING = -1;

export function pack(program: Program): string {
  const packed: Packed = [[], [], []];
  const [parts, links, maps] = packed;
  const numbers = new Map<object, number>();
  const numberOf = (value: object): number => {
    if (numbers.has(value)) return numbers.get(value) as number;
    const part = (Array.isArray(value) ? [] : {}) as Part;
    const number = parts.push(part) - 1;
    numbers.set(value, number);
    if (value instanceof Map) maps.push([number, numberOf([...value])]);
    for (const [key, held] of Object.entries(value)) {
      const isLink = isObject(held) || held === undefined;
      part[key] = isLink ? 0 : held;
      if (isLink) links.push(number, key, held ? numberOf(held) : NOTHING);
    }
    return number;
  };
  numberOf(program);
  return JSON.stringify(packed);
}

export function unpack(text: string): Program {
  const [parts, links, maps]: [unknown[], Packed[1], Packed[2]] = JSON.parse(text);
  for (const [map] of maps) parts[map] = new Map();
  for (let i = 0; i < links.length; i += 3)
    (parts[links[i] as number] as Part)[links[i + 1]] = parts[links[i + 2] as number];
  for (const [map, entries] of maps)
    for (const [key, value] of parts[entries] as [unknown, unknown][])
      (parts[map] as Map<unknown, unknown>).set(key, value);
  return parts[0] as Program;
}
