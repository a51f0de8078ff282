# SPDX-License-Identifier: GPL-2.0
"""Check that the driver's files use each other in one direction."""

import graphlib
import re

from harness import host

_DRIVER = "drivers/auxdisplay/textlcd/"
_NAME = r"\b(?:devm_)?textlcd_\w+"
# A function or a variable that other files can use
_DEFINITION = re.compile(rf"^(?!static|extern)\w[\w ]*[ *]({_NAME})(?:\(|;|(?:\[\w*\])* =)", re.M)
_NOT_CODE = re.compile(r'/\*.*?\*/|"(?:\\.|[^"\\\n])*"|\b(?:struct|enum) textlcd_\w+', re.S)


def check_no_cycle() -> None:
    sources = {name.removeprefix(_DRIVER): (host.TOP / name).read_text()
               for name in host.project_files()
               if name.startswith(_DRIVER) and name.endswith(".c")}
    homes = {symbol: name for name, text in sources.items()
             for symbol in _DEFINITION.findall(text)}
    uses = {name: {homes[symbol] for symbol in re.findall(_NAME, _NOT_CODE.sub(" ", text))
                   if symbol in homes} - {name}
            for name, text in sources.items() if not name.startswith("tests/")}
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        raise host.Error(" is used by ".join(error.args[1])) from None
