// What a serial receiver makes of bytes that were sent with other line settings than its own.

const parityBit = (bits, parity) => (bits.filter(Boolean).length + Number(parity === 'odd')) % 2;

function frame(byte, parity) {
  const bits = Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1);
  return [0, ...bits, ...(parity === 'none' ? [] : [parityBit(bits, parity)]), 1];
}

/**
 * The receiver starts a byte at a falling edge, and samples the middle of each of its own bits.
 *
 * @param keepsFaulty - Whether it passes on a byte whose parity or stop bit is wrong.
 */
export function receive(bytes, sender, receiver, { keepsFaulty }) {
  const line = Array.from(bytes).flatMap((byte) => frame(byte, sender.parity));
  const bitTime = sender.baudRate / receiver.baudRate;
  const { length } = frame(0, receiver.parity);
  const received = [];
  for (let edge = 0; edge < line.length; edge++) {
    if (line[edge] === 1 || line[edge - 1] === 0) continue;
    const samples = Array.from(
      { length },
      (_, bit) => line[Math.floor(edge + (bit + 0.5) * bitTime)] ?? 1,
    );
    if (samples[0] === 1) continue;
    const byte = samples.slice(1, 9).reduce((sum, bit, place) => sum | (bit << place), 0);
    if (keepsFaulty || samples.join() === frame(byte, receiver.parity).join()) received.push(byte);
    edge = Math.floor(edge + (length - 0.5) * bitTime);
  }
  return received;
}
