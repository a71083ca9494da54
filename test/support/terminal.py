"""Owns a raw pseudo-terminal for terminal.ts. The protocol is in python.ts."""

import fcntl
import json
import os
import struct
import sys
import termios
import threading
import tty

TCGETS2 = 0x802C542A

master, slave = os.openpty()
tty.setraw(slave)
# Chromium would adopt a terminal that no session owns, and quit when it hangs up.
os.setsid()
fcntl.ioctl(slave, termios.TIOCSCTTY, 0)


def emit(event, value):
    sys.stdout.write(json.dumps([event, value]) + "\n")


def listen():
    while True:
        data = os.read(master, 4096)
        # A real port drops its user's lock at the last close. This one would keep it for good.
        lock(False)
        emit("data", data.hex())


def path():
    return os.ttyname(slave)


def write(data):
    os.write(master, bytes.fromhex(data))


def hold(held):
    termios.tcflow(slave, termios.TCOOFF if held else termios.TCOON)


def lock(locked):
    fcntl.ioctl(slave, termios.TIOCEXCL if locked else termios.TIOCNXCL)


def settings():
    flags, baud_rate = struct.unpack("8xI28xI", fcntl.ioctl(master, TCGETS2, bytes(44)))
    return {
        "baudRate": baud_rate,
        "stopBits": 2 if flags & termios.CSTOPB else 1,
        "rtsCts": bool(flags & termios.CRTSCTS),
    }


threading.Thread(target=listen, daemon=True).start()
for line in sys.stdin:
    name, *arguments = json.loads(line)
    emit("return", globals()[name](*arguments))
