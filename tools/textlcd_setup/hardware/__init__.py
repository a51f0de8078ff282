# SPDX-License-Identifier: GPL-2.0
"""The buses, the chips on them, and the driver's displays.

catalog         the modules that are known; panel: one of them, with every answer
overlays        the values of the overlays' parameters; dtbo: reads their names and pins
i2c             buses, their devices, and transfers; bus_identity: names a bus for udev
expander        identifies a backpack's chip, and restores it; pinmap: senses its wiring
display         binds the driver, and shows pages
saved_display   unbinds the display that is there already, and restores it
dev_files       what is wrong with the displays' files in /dev
"""
