# SPDX-License-Identifier: GPL-2.0
"""Check that the driver's files, and the parts of textlcd-setup, use each other one way only."""

import ast
import graphlib
import importlib.util
import re
from collections.abc import Iterator
from pathlib import Path

from harness import host

_DRIVER = "drivers/auxdisplay/textlcd/"
_SETUP = "tools/textlcd_setup/"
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


def setup_files() -> list[str]:
    return [name for name in host.project_files() if name.startswith(_SETUP)]


def _imported_parts(name: str) -> Iterator[str]:
    """Yield the folder, or the file at the top, of all that a file takes from textlcd_setup."""
    package = ".".join(Path(name).parent.parts[1:])
    for node in ast.walk(ast.parse((host.TOP / name).read_text())):
        if isinstance(node, ast.ImportFrom):
            origin = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                if part := re.match(r"textlcd_setup\.(\w+)", f"{origin}.{alias.name}"):
                    yield part[1]


def check_setup_order() -> None:
    """Hold textlcd-setup to the list of parts in its __init__.py."""
    top = _SETUP + "__init__.py"
    order = re.findall(r"^(\w+)/?  ", (host.TOP / top).read_text(), re.M)
    findings = []
    for name in setup_files():
        part = Path(name.removeprefix(_SETUP)).parts[0].removesuffix(".py")
        if part in order:
            findings += [f"{name} imports {other}, which is not above {part} in {top}"
                         for other in _imported_parts(name)
                         if other not in order[:order.index(part) + 1]]
        elif name != top:
            findings.append(f"{name}: {part} is not listed in {top}")
    if findings:
        raise host.Error("\n".join(findings))
