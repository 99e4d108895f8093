type Numbers = Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** Another thread is sent a copy of any array but one that lies in shared memory. */
function sharedArray<Values extends Numbers>(Type: new (buffer: never) => Values, bytes: number): Values {
  return new Type(new SharedArrayBuffer(bytes) as never);
}

/** The same value with its typed arrays in shared memory. */
export function inSharedMemory<Value extends object>(value: Value): Value {
  const entries = Object.entries(value).map(([key, member]) => {
    if (!ArrayBuffer.isView(member)) return [key, member];
    const copy = sharedArray(member.constructor as new (buffer: never) => Numbers, member.byteLength);
    copy.set(member as Numbers);
    return [key, copy];
  });
  return Object.fromEntries(entries);
}

/** Hands out the numbers of tasks to whichever thread asks first, so that none waits while there is work. */
export type Tickets = Int32Array;

export const newTickets = (): Tickets => sharedArray(Int32Array, Int32Array.BYTES_PER_ELEMENT);

export function* takeTickets(tickets: Tickets, count: number): Iterable<number> {
  for (let next = Atomics.add(tickets, 0, 1); next < count; next = Atomics.add(tickets, 0, 1)) yield next;
}
