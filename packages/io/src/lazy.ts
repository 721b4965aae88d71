/** Puts off `make` until its value is first asked for, then keeps the value. */
export function lazy<T>(make: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => {
    kept ??= { value: make() };
    return kept.value;
  };
}
