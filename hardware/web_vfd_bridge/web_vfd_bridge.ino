// web-vfd's bridge from a serial port to an SPI display, for arduinoBridge().
//
//   Display   data in   clock   CS   RESET (optional)
//   Board     MOSI      SCK     10   9
//
// Read docs/modules/wiring.md first. An M66004 needs 5 V signals, and 5 V can damage a Futaba board,
// which takes 3.3 V. A board that is on can damage a chip that is off.
//
// The protocol, version 1, is lines of text at 115200 baud, 8N1:
//
//   The page sends      The bridge answers
//                       web-vfd 1 start     unasked, each time the board starts
//   ?5A                 web-vfd 1 5A        with the same byte, to show that the answer is fresh
//   :E04869             ok                  once these 1 to 28 bytes have gone to the chip
//   a damaged frame     bad                 and none of it goes to the chip
//
// Each frame is one chip-select pulse, sent with the highest bit first. For a display that wants
// the least bit first, the page reverses each byte.
//
// '?' and ':' always start a new frame, and nothing is sent before the end of its line. So a frame
// that a closed tab left unfinished never reaches the chip. The page waits for each answer, and the
// longest frame is 58 characters, so the 64-byte receive buffer cannot overflow.

#include <SPI.h>

const uint8_t CS_PIN = 10;
const uint8_t RESET_PIN = 9;
const uint8_t FRAME_SIZE = 28;
const uint32_t CLOCK_HZ = 250000;
// After a byte, an M66004 ignores input for 6 periods of its oscillator: typically 12 us.
const unsigned int GAP_MICROSECONDS = 50;
const char GREETING[] = "\nweb-vfd 1 ";
const char HEX_DIGITS[] = "0123456789ABCDEF";

char kind = 0;  // '?' or ':' inside a frame, and 0 between frames
uint8_t frame[FRAME_SIZE];
uint8_t digitCount = 0;
bool damaged = false;

void sendToChip(uint8_t length) {
  SPI.beginTransaction(SPISettings(CLOCK_HZ, MSBFIRST, SPI_MODE3));
  digitalWrite(CS_PIN, LOW);
  for (uint8_t i = 0; i < length; i++) {
    SPI.transfer(frame[i]);
    delayMicroseconds(GAP_MICROSECONDS);
  }
  digitalWrite(CS_PIN, HIGH);
  SPI.endTransaction();
}

void addDigit(char character) {
  const char *digit = (const char *)memchr(HEX_DIGITS, character, 16);
  if (!digit || digitCount == 2 * FRAME_SIZE) {
    damaged = true;
    return;
  }
  uint8_t &target = frame[digitCount++ / 2];
  target = target << 4 | (digit - HEX_DIGITS);
}

void finishFrame() {
  if (damaged || digitCount == 0 || digitCount % 2 != 0) {
    Serial.print("bad\n");
  } else if (kind == '?') {
    Serial.print(GREETING);
    Serial.print(HEX_DIGITS[frame[0] >> 4]);
    Serial.print(HEX_DIGITS[frame[0] & 0x0F]);
    Serial.print('\n');
  } else {
    sendToChip(digitCount / 2);
    Serial.print("ok\n");
  }
  kind = 0;
}

void setup() {
  digitalWrite(CS_PIN, HIGH);
  pinMode(CS_PIN, OUTPUT);
  SPI.begin();

  // Our pins floated until now, and may have clocked in part of a byte. A reset drops it.
  pinMode(RESET_PIN, OUTPUT);
  digitalWrite(RESET_PIN, LOW);
  delay(1);
  digitalWrite(RESET_PIN, HIGH);

  Serial.begin(115200);
  Serial.print(GREETING);
  Serial.print("start\n");
}

void loop() {
  if (!Serial.available()) return;
  const char character = Serial.read();
  if (character == '?' || character == ':') {
    kind = character;
    digitCount = 0;
    damaged = false;
  } else if (kind && character == '\n') {
    finishFrame();
  } else if (kind) {
    addDigit(character);
  }
}
