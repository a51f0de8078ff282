# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced by the checks that print one `ok - name` or `not ok - name` line each.

failures=0

# verdict NAME COMMAND...: run COMMAND, which ends at its first error, and report on it.
verdict() {
	local name=$1 output status
	shift

	# Not in an `if`: that would switch -e off inside the command.
	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?
	set -e
	if [ $status = 0 ]; then
		echo "ok - $name"
	else
		echo "not ok - $name"
		tail -n 40 <<<"$output" | sed 's/^/# /'
		failures=$((failures + 1))
	fi
}

# silent COMMAND...: fail if COMMAND prints anything, as checkers do that always exit with 0.
silent() {
	local output

	if ! output=$("$@" 2>&1) || [ -n "$output" ]; then
		echo "$output"
		return 1
	fi
}

# fails_with TEXT COMMAND...: COMMAND must fail, and for the reason that TEXT gives.
fails_with() {
	local text=$1 output
	shift

	if output=$("$@" 2>&1) || [[ $output != *"$text"* ]]; then
		printf '%s\nexpected a failure with: %s\n' "$output" "$text"
		return 1
	fi
}
