#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A music player's row: a symbol, a title that scrolls, and the running time.
# Usage: while mpc; do sleep 1; done | player.sh [N], for /dev/lcdN
# Any line that is not one of mpc's own is a title. Without mpc's times, it counts the seconds.

lcd=lcd${1:-0}
read -r columns <"/sys/class/textlcd/$lcd/columns" || exit
status='^\[(playing|paused)\] +[^ ]+ +([0-9]+):([0-9]+)'
symbol=■ title='' seconds=0 previous=''

take() {
	if [[ $1 =~ $status ]]; then
		[ "${BASH_REMATCH[1]}" = playing ] && symbol=▶ || symbol=⏸
		seconds=$((10#${BASH_REMATCH[2]} * 60 + 10#${BASH_REMATCH[3]}))
	elif [[ $1 == volume:* ]]; then
		# A stopped mpc prints this line alone.
		[[ $previous =~ $status ]] || symbol=■
	elif [ "$1" != "$title" ]; then
		symbol=▶ title=$1 seconds=0
	fi
	previous=$1
}

while true; do
	if read -r -t 1 line; then
		take "${line//[[:cntrl:]]/}"
	elif [ $? -le 128 ]; then
		exit 0
	elif [ "$symbol" = ▶ ] && [[ $previous != volume:* ]]; then
		seconds=$((seconds + 1))
	fi
	# The driver scrolls the title, and goes on from where it was each time that it comes again.
	printf '%s \e[%d{%s\e[} %2d:%02d\n' "$symbol" $((columns - 8)) "$title" \
		$((seconds / 60)) $((seconds % 60)) >"/dev/$lcd"
done
