/** Hands out the numbers of tasks to whichever thread asks first, so that none waits while there is work. */
export type Tickets = Int32Array;

export const newTickets = (): Tickets => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

export function* takeTickets(tickets: Tickets, count: number): Iterable<number> {
  for (let next = Atomics.add(tickets, 0, 1); next < count; next = Atomics.add(tickets, 0, 1)) yield next;
}
