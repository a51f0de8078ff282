#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A bar graph of the percentages on standard input, one a line, newest on the right.
# Usage: seq 0 10 100 | bars.sh [N], for /dev/lcdN

lcd=lcd${1:-0}
read -r columns <"/sys/class/textlcd/$lcd/columns"

# The driver draws these by itself: there are no glyphs to define.
blocks=' ,▁,▂,▃,▄,▅,▆,▇,█'

set --
while read -r percent; do
	set -- "$@" "$(echo "$blocks" | cut -d, -f$((percent * 8 / 100 + 1)))"
	[ $# -le "$columns" ] || shift
	printf '%s\n%s' "$percent%" "$(printf %s "$@")" >"/dev/$lcd"
done
