/** Makes `instanceof` hold across the copies of this package that `import` and `require` load. */
export function brand(type: abstract new (...args: never[]) => object, name: string): void {
  const mark = Symbol.for(`rml-monitor.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === type ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
