// web-vfd's bridge from a serial port to the parallel input of an M0420SD or an SVC2004A, for
// arduinoBridge(). Use a 5 V board. Read docs/modules/wiring.md first: it needs pull-up resistors.
//
//   Module   D0   D1   D2   D3   D4   D5   D6   D7   WR   BUSY   /SEL
//   Board    A0   A1   A2   A3   4    5    6    7    2    3      GND
//
// The board only ever pulls a line low or lets go of it. Resistors to the module's own supply make
// the high level, so the board cannot drive a module that is off. None of these pins is used by the
// SPI sketch or by the boot loader's LED.
//
// The protocol, version 1, is lines of text at 115200 baud, 8N1:
//
//   The page sends     The bridge answers
//                      web-vfd parallel 1 start    unasked, each time the board starts
//   ?5A                web-vfd parallel 1 5A       with the same byte, to show that it is fresh
//   :4869              ok                          once the module has taken these 1 to 28 bytes
//                      busy                        if BUSY stayed high; the rest is dropped
//                      off                         if the module has no power; also unasked
//   a damaged frame    bad                         and none of it goes to the module
//
// '?' and ':' always start a new frame, and nothing is sent before the end of its line. So a frame
// that a closed tab left unfinished never reaches the module. The page waits for each answer, and
// the longest frame is 58 characters, so the 64-byte receive buffer cannot overflow.

const uint8_t DATA_PINS[8] = {A0, A1, A2, A3, 4, 5, 6, 7};
const uint8_t WR_PIN = 2;
const uint8_t BUSY_PIN = 3;
const uint8_t FRAME_SIZE = 28;
// The module's set-up, pulse and hold times are all 200 ns or less. The resistors are slower:
// 10 kOhm takes about 1 us to raise the 100 pF of a short cable.
const unsigned int SETTLE_MICROSECONDS = 10;
// A byte keeps the module busy for about 1 ms at most, so a whole frame needs 30 ms.
const unsigned long FRAME_MILLISECONDS = 250;
const char GREETING[] = "\nweb-vfd parallel 1 ";
const char HEX_DIGITS[] = "0123456789ABCDEF";

char kind = 0;  // '?' or ':' inside a frame, and 0 between frames
uint8_t frame[FRAME_SIZE];
uint8_t digitCount = 0;
bool damaged = false;
bool hadPower = false;

// A pin's output level is low from the start, and nothing here changes it.
void setLine(uint8_t pin, bool high) {
  pinMode(pin, high ? INPUT : OUTPUT);
}

// Between writes only its resistor holds WR, so WR follows the module's supply.
bool hasPower() {
  return digitalRead(WR_PIN) == HIGH;
}

// The module takes the byte as WR rises, and then raises BUSY.
void writeByte(uint8_t value) {
  for (uint8_t i = 0; i < 8; i++) setLine(DATA_PINS[i], bitRead(value, i));
  setLine(WR_PIN, LOW);
  delayMicroseconds(SETTLE_MICROSECONDS);
  setLine(WR_PIN, HIGH);
  delayMicroseconds(SETTLE_MICROSECONDS);
}

// Returns the answer for the page.
const char *sendToModule(uint8_t length) {
  const unsigned long start = millis();
  uint8_t sent = 0;
  while (hasPower()) {
    if (sent == length) return "ok\n";
    if (digitalRead(BUSY_PIN) == LOW) writeByte(frame[sent++]);
    else if (millis() - start > FRAME_MILLISECONDS) return "busy\n";
  }
  return "off\n";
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
    Serial.print(sendToModule(digitCount / 2));
  }
  kind = 0;
}

// A module that has lost its power has lost its screen too, so the page must hear of it.
void watchPower() {
  const bool isOn = hasPower();
  if (hadPower && !isOn) Serial.print("off\n");
  hadPower = isOn;
}

void setup() {
  Serial.begin(115200);
  Serial.print(GREETING);
  Serial.print("start\n");
}

void loop() {
  watchPower();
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
