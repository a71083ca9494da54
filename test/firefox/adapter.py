"""Shows a pseudo-terminal as a USB serial adapter, for adapter.ts. The protocol is in python.ts."""

import json
import os
import sys
import termios

import gi

gi.require_version("UMockdev", "1.0")
from gi.repository import UMockdev

NODE = "/dev/ttyUSB0"
USB = "/devices/usb1/1-1"
TTY = f"{USB}/1-1:1.0/ttyUSB0/tty/ttyUSB0"
MODEM_LINES = {termios.TIOCMGET, termios.TIOCMSET, termios.TIOCMBIS, termios.TIOCMBIC}


class ModemLines(UMockdev.IoctlBase):
    """Firefox lists no port that lacks modem lines. All else goes to the pseudo-terminal."""

    def do_handle_ioctl(self, client):
        if client.get_request() in MODEM_LINES:
            client.complete(0, 0)
        else:
            client.complete(*client.execute())
        return True


bed = UMockdev.Testbed.new()
root = bed.get_root_dir
os.makedirs(f"{root()}/dev", exist_ok=True)
# As the default handler. One for NODE would make a folder that umockdev takes for the handler of
# /dev itself, and it would abort when Firefox lists that.
bed.attach_ioctl("port", ModemLines())
os.replace(f"{root()}/ioctl/port", f"{root()}/ioctl/_default")


def plug(terminal):
    os.symlink(terminal, root() + NODE)
    bed.add_from_string(
        f"P: {USB}\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\n"
        "A: idVendor=0403\nA: idProduct=6001\nA: product=Adapter\nA: serial=VFD1\n"
    )
    bed.add_from_string(
        f"P: {TTY}\nE: SUBSYSTEM=tty\nE: DEVNAME={NODE}\n"
        "E: ID_VENDOR_ID=0403\nE: ID_MODEL_ID=6001\nE: ID_MODEL=Adapter\nE: ID_SERIAL_SHORT=VFD1\n"
    )


def unplug():
    os.unlink(root() + NODE)
    for path in (TTY, USB):
        bed.uevent(f"/sys{path}", "remove")
        bed.remove_device(f"/sys{path}")


for line in sys.stdin:
    name, *arguments = json.loads(line)
    print(json.dumps(["return", globals()[name](*arguments)]))
