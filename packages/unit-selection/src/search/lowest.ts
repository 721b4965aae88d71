/** The indices of the `count` lowest scores, lowest first; equal scores keep their order. */
export function lowest(scores: ArrayLike<number>, count: number): number[] {
  const indices: number[] = [];
  for (let index = 0; index < scores.length; index++) {
    const score = scores[index];
    if (indices.length >= count && !(score < scores[indices[indices.length - 1]])) continue;
    let at = indices.length < count ? indices.length : indices.length - 1;
    for (; at > 0 && scores[indices[at - 1]] > score; at--) indices[at] = indices[at - 1];
    indices[at] = index;
  }
  return indices;
}
