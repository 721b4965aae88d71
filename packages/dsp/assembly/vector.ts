// Addresses and counts are in floats, not bytes, so that callers use indices into one Float32Array.

@inline export function get(index: i32): v128 {
  return v128.load(<usize>(index << 2));
}

@inline export function put(index: i32, value: v128): void {
  v128.store(<usize>(index << 2), value);
}

@inline export function getOne(index: i32): f32 {
  return load<f32>(<usize>(index << 2));
}

@inline export function putOne(index: i32, value: f32): void {
  store<f32>(<usize>(index << 2), value);
}

@inline export function spread(index: i32): v128 {
  return v128.load32_splat(<usize>(index << 2));
}

@inline export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

@inline export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

@inline export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

@inline export function reversed(a: v128): v128 {
  return f32x4.shuffle(a, a, 3, 2, 1, 0);
}

@inline export function total(a: v128): f32 {
  const pairs = add(a, f32x4.shuffle(a, a, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}
