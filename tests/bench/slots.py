# SPDX-License-Identifier: GPL-2.0
"""What a page costs that wants more glyphs than there are slots."""

from collections.abc import Callable

from bench.measure import RUNS, WIRINGS, Figures, median, plug, timed_write
from guest.rig import Panel, read

MENUS = ("Открыть файл\nСохранить как\nНастройки экрана\nВыход из программы\n",
         "Яркость подсветки\nЧасовой пояс\nБеспроводная сеть\nЗавершить работу\n",
         "Громкость звука\nСледующая дорожка\nПовтор включён\nЭквалайзер\n")
WORKLOADS: dict[str, Callable[[int], str]] = {
    "one new digit": lambda number: f"{number % 10} {MENUS[0]}",
    "another menu": lambda number: MENUS[number % len(MENUS)],
}


def _time_page(panel: Panel, page: str) -> Figures:
    """test_slots judges the glass of such pages. Here the text must only read back."""
    figures = timed_write(panel, panel.dev, "\x1b[H" + page)
    if read(panel.dev).decode() != page:
        raise SystemExit(f"{panel.board}: {page!a} does not read back")
    panel.assert_clean()
    return figures


def short_of_slots() -> None:
    print("\nRussian pages that want more than eight glyphs; 20x4")
    for wiring in "gpio4", "i2c":
        with plug(wiring) as panel:
            for name, page in WORKLOADS.items():
                figures = median([_time_page(panel, page(number))
                                  for number in range(RUNS + 1)][1:])
                print(f"{WIRINGS[wiring] + ', ' + name:44}{figures.ms:8.3f} ms, "
                      f"{figures.cpu_ms:.3f} ms of CPU time", flush=True)
