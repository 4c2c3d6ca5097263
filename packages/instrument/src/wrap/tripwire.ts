/** Calls `onRead` when the program reads the property, which otherwise stays as it is. */
export function tripwire(target: object, key: string, onRead: () => void): void {
  const own = Object.getOwnPropertyDescriptor(target, key);
  if (own && !own.configurable) return;
  const remove = (): boolean => (own ? Reflect.defineProperty(target, key, own) : Reflect.deleteProperty(target, key));
  Object.defineProperty(target, key, {
    configurable: true,
    enumerable: own?.enumerable ?? false,
    get() {
      remove();
      onRead();
      return Reflect.get(target, key);
    },
    set(value) {
      remove();
      Reflect.set(target, key, value);
      tripwire(target, key, onRead);
    },
  });
}
