# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup. It keeps to Python 3.9, which the oldest systems with Linux 6.1 have.

The run
    main        picks the mode, and reports errors; options: the command line
    steps       sets up one panel, and cleans up if that does not finish
    checks      what the installation lacks; report: the rest of a bug report
    existing    explains the lines that config.txt has already
    stock       offers to replace the overlays of the kernel's own driver
    finder      picks the bus and the address
    interview   learns the rest, by questions; pages: the test pages that it shows
    saving      prints the line for config.txt, and writes it

The hardware
    catalog     the modules that are known; panel: one of them, with every answer
    i2c         buses, their devices, and transfers
    expander    identifies a backpack's chip, and restores it; pinmap: senses its wiring
    display     binds the driver, and shows pages
    previous    unbinds the display that is there already, and restores it

config.txt
    boot        finds it, and the overlays, on the boot partition
    configtxt   parses it; filters: its [sections]
    overlays    the overlays' parameters; entries: what a line says of a display
    planning    works out a change; verifying: checks its result; editing: writes it

dialog asks questions, and system handles programs, files and signals.
"""
