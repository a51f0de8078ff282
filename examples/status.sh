#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A status page. Usage: status.sh [DEVICE]

read -r load _ </proc/loadavg
read -r seconds _ </proc/uptime

# Starting with a move keeps the old page until each row is overwritten, so
# nothing blinks, however many writes the shell makes of this.
printf '\033[H%.16s\nup %dh load %s\n' "$(uname -n)" $((${seconds%.*} / 3600)) "$load" \
	>"${1:-/dev/lcd0}"
