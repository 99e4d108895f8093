/**
 * The positions of `keys`, from that of the least key to that of the greatest. Equal keys go by `tie`, and then keep
 * their order. A merge sort that moves only what is out of place: keys that are nearly in order, as a log's times are,
 * take linear time, and the built-in sort would need five times the memory.
 */
export function orderOfKeys(keys: Float64Array, tie: (a: number, b: number) => number = () => 0): Uint32Array {
  const order = new Uint32Array(keys.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  const spare = new Uint32Array(keys.length);
  const follows = (a: number, b: number): boolean => keys[a] > keys[b] || (keys[a] === keys[b] && tie(a, b) > 0);
  for (let width = 1; width < order.length; width *= 2) {
    for (let middle = width; middle < order.length; middle += 2 * width) {
      // The end of the left run that belongs after the start of the right one is set aside, last first.
      let waiting = 0;
      let to = middle;
      while (waiting < width && follows(order[to - 1], order[middle])) spare[waiting++] = order[--to];
      const end = Math.min(order.length, middle + width);
      for (let right = middle; waiting > 0; to++)
        order[to] = right < end && follows(spare[waiting - 1], order[right]) ? order[right++] : spare[--waiting];
    }
  }
  return order;
}
