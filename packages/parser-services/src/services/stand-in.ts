/** Behaves as the object that `find` gives, which it asks for only when one of its members is used. */
export function standInFor<Target extends object>(find: () => Target): Target {
  return new Proxy({} as Target, {
    get: (_, key) => Reflect.get(find(), key),
    set: (_, key, value) => Reflect.set(find(), key, value),
    has: (_, key) => Reflect.has(find(), key),
    ownKeys: () => Reflect.ownKeys(find()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(find(), key),
  });
}
