/** @typedef {{institution: string, role: string}} Seat */
/** @typedef {Seat & {contract: string}} Cell */

/** @type {(seat: Seat) => string} */
export function seatKey(seat) {
  return `${seat.institution}\0${seat.role}`;
}
