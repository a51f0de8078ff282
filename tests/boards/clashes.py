# SPDX-License-Identifier: GPL-2.0
"""On a Raspberry Pi 3 whose I2S pins are taken, no display gets one, and the log names the pin."""

import re
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from boards import fdt, firmware
from harness import kernels, payload
from harness.console import Event, Line
from harness.judge import Judge
from harness.machine import Guest
from harness.report import Report

_FREE_BUS = "pin_en=11,pin_rs=4,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10"
_PIN_PARAMETERS = ("pin_rs", "pin_en", "pin_en2", "pin_rw", "pin_bl", "pin_reset", "pin_pwm",
                   *(f"pin_d{bit}" for bit in range(8)))

# Two displays with pins of their own, and between them every kind of pin group
_WORKING = ("lcd0,pin_en=0,pin_rs=1,pin_d4=2,pin_d5=3,pin_d6=6,pin_d7=16,pin_pwm=12",
            "lcd1,pin_en=23,pin_en2=24,pin_rs=25,pin_rw=28,pin_bl=29,pin_reset=30,pin_d0=31,"
            "pin_d1=34,pin_d2=35,pin_d3=36,pin_d4=37,pin_d5=38,pin_d6=39,pin_d7=40,"
            "display_width=40,display_height=4")

_TAKEN = "pin gpio{} already requested by {}; cannot claim for {}$"

# Displays that must be refused: the node's name, its parameters, and what the log must say
_REFUSED = (
    ("defaults", "", _TAKEN.format(20, "audio-hat", "defaults")),
    *((name, f"{_FREE_BUS},{name}=19", _TAKEN.format(19, "audio-hat", name))
      for name in _PIN_PARAMETERS),
    ("same-light", f"{_FREE_BUS},pin_bl=29", _TAKEN.format(29, "textlcd-1", "same-light")),
    ("plain-gpio", f"{_FREE_BUS},pin_rs=41", "textlcd-gpio plain-gpio: .*rs-gpios"),
    ("pwm-of-a-pi5", f"{_FREE_BUS},pin_pwm=18-pi5", "invalid function pwm0"),
)

_FUNCTION = r"^pin {0} \(gpio{0}\) .*function {1} "
_WANTED = {
    **{name: pattern for name, _, pattern in _REFUSED},
    "only-the-others-run": r"^displays: lcd0 lcd1$",
    "pwm-is-selected": _FUNCTION.format(12, "alt0"),
    **{f"gpio{pin}-stays-i2s": _FUNCTION.format(pin, "alt0") for pin in range(18, 22)},
}
_EXPECTED_ERRORS = (r"already requested by|could not request pin|error -\w+: pin-\d+ "
                    r"|Error applying setting|invalid function pwm0|failed with error -22"
                    r"|textlcd-gpio plain-gpio: ")

_COMMAND = """
modprobe textlcd-gpio
echo displays: $(ls /sys/class/textlcd)
cat /sys/kernel/debug/pinctrl/*.gpio*/pins
"""


def _add_audio_hat(tree: fdt.Node) -> None:
    """The guest has no sound driver, but any driver that probes holds its node's pins.

    It also has GPIO 41, by a plain request and no pin group.
    """
    tree.children.insert(0, fdt.Node("audio-hat", {
        "compatible": b"regulator-fixed\0",
        "regulator-name": b"audio-hat\0",
        "gpios": tree.labelled("gpio").properties["phandle"] + fdt.pack(41, 0),
        "pinctrl-names": b"default\0",
        "pinctrl-0": tree.labelled("pcm_gpio18").properties["phandle"],
    }))


def _make_tree() -> bytes:
    board = kernels.get("plain").build / "arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb"
    overlay = payload.build("plain").overlays["textlcd-gpio"]
    tree = fdt.parse(board.read_bytes())
    for name, parameters, _ in _REFUSED:
        firmware.apply(tree, overlay, parameters.split(",") if parameters else ())
        # These share an E, which would make them one node.
        tree.children[0].name = name
        for node in tree.labelled("gpio").children:
            if node.name.startswith("textlcd-gpio@"):
                node.name = name
    # A later overlay's node comes first, and so probes first.
    for parameters in _WORKING:
        firmware.apply(tree, overlay, parameters.split(","))
    _add_audio_hat(tree)
    # Nor has the guest a PWM driver to wait for. The pin's group stays.
    for node in tree.children:
        node.properties.pop("pwms", None)
    return fdt.flatten(tree)


def _with_verdicts(lines: Iterable[Line]) -> Iterator[Line]:
    """Pass the console on; once the guest has stopped, add a result for each case."""
    yield Event("expect", _EXPECTED_ERRORS)
    console = ""
    for line in lines:
        console += f"{line.text}\n"
        yield line
    for name, pattern in _WANTED.items():
        yield Event("start", f"clashes.{name}")
        if not re.search(pattern, console, re.MULTILINE):
            yield Event("fail", f"the console never said {pattern!r}")
        yield Event("end", "")
    yield Event("done", "")


def run(report: Report) -> None:
    with tempfile.NamedTemporaryFile(prefix="textlcd-tree-") as tree:
        Path(tree.name).write_bytes(_make_tree())
        with Guest(_COMMAND, board="raspi3b", qemu_args=["-dtb", tree.name]) as guest:
            Judge(report, "plain", "clashes").follow(guest, translate=_with_verdicts)
