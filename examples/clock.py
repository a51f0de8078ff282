#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""A clock. Usage: clock.py [DEVICE]"""

import os
import sys
import time


def main(device: str) -> None:
    with open(device, "wb", buffering=0) as lcd:
        columns = os.get_terminal_size(lcd.fileno()).columns
        while True:
            rows = [time.strftime(form).center(columns) for form in ("%H:%M:%S", "%Y-%m-%d")]
            # The whole page each time: the driver sends only the digits that changed.
            lcd.write(("\f" + "\n".join(rows)).encode())
            time.sleep(1 - time.time() % 1)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "/dev/lcd0")
