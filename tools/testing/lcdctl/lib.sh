# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For lcdctl's tests, on the host and under busybox in the test machine.
#
# On the host, the display is lcdctl's own simulation, kept in a file, and $LCDCTL names
# the program: without it, one is built with sanitizers. A kselftest sources its own lib.sh
# first. Its display is then the simulated panel $PANEL, through the driver, or through
# --gpio if $WIRING is set.
#
# Either way these are defined:
#	use DISPLAY		start again on a new one: a --sim description, or a node
#	lcd ARGUMENT...		run lcdctl on it
#	glass 'ROW|ROW'		it shows these rows, but for blanks at their ends and below
#	dots COLUMN ROW HEX	that cell has these rows of dots

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
exec </dev/null
export LC_ALL=C.UTF-8 TERM=xterm
unset NO_COLOR LCDCTL_DEVICE LCDCTL_GPIO LCDCTL_I2C LCDCTL_SIM

if command -v need_simulator >/dev/null; then
	need_simulator
	LCDCTL=lcdctl DEFAULT_DISPLAY=lcd-16x2-4 DEFAULT_SIGNALS=

	use() {
		PANEL=$1
		use_display "$1"
	}

	glass() {
		shows "$PANEL" "$(echo "$1" | tr '|' '\n')" && no_breach "$PANEL"
	}

	dots() {
		equal "$3" "$(simctl dots "$PANEL" "$1" "$2")"
	}

	# has NAME VALUE: a count or state of the simulated panel.
	has() {
		equal "$2" "$(simctl get "$PANEL" "$1")"
	}

	# as_member GROUP ARGUMENT...: lcdctl, for an ordinary user in that group.
	as_member() {
		echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
		printf 'gpio:x:997:\nusers:x:1000:\n' >/etc/group
		group=$1
		shift
		start-stop-daemon -S -c "user:$group" -n none -x "$(command -v lcdctl)" -- "$@"
	}
else
	# shellcheck source=tools/testing/tap.sh
	. "$(dirname "$0")/../tap.sh"
	LCDCTL=${LCDCTL:-$("$(dirname "$0")/../lcdctl/build-sanitized")} || exit 1
	DEFAULT_DISPLAY=16x2 DEFAULT_SIGNALS=--default-signal
	# A sanitizer's report must not pass for one of lcdctl's own exit statuses.
	# It goes to a file, so that it also counts where no test reads the status.
	REPORTS=$(mktemp -d)
	export ASAN_OPTIONS="exitcode=99:log_path=$REPORTS/report" UBSAN_OPTIONS=exitcode=99
	trap 'fail_on_reports $?' EXIT

	# fail_on_reports STATUS: end the suite. A job that is killed as it exits leaves only notes.
	fail_on_reports() {
		if grep -rqE 'ERROR: |runtime error' "$REPORTS"; then
			sed 's/^/# /' "$REPORTS"/*
			set -- 1
		fi
		rm -rf "$WORK" "$REPORTS"
		exit "$1"
	}

	use() {
		SIM=$1,keep=$WORK/screen
		: >"$WORK/screen"
	}

	# A blank screen is rows of blanks. Silence must not pass for one.
	glass() {
		equal "$1" "$({ lcd show 2>/dev/null | grep . || echo 'no rows'; } |
			sed 's/ *$//' | paste -sd '|' | sed 's/|*$//')"
	}

	# codes 'ROW|ROW': as glass, in the controller's codes.
	codes() {
		equal "$1" "$(lcd show --codes | sed -E 's/( ?20)*$//' | paste -sd '|' | sed 's/|*$//')"
	}

	# has_drawn 'ROW|ROW'...: the job has printed the pictures of these, in this order. Unlike a
	# look at the glass, this cannot miss a frame that passes.
	has_drawn() {
		for rows; do
			echo "$rows" | tr '|' '\n' | "$LCDCTL" --sim "${SIM%%,*}" print --no-wrap
		done >"$WORK/wanted"
		LC_ALL=C awk -v RS='┘' '
			{ sub(/^\n/, "") }
			NR == FNR { if ($0) wanted[count++] = $0; next }
			found < count && $0 == wanted[found + 0] { found++ }
			END { exit !count || found < count }' "$WORK/wanted" "$WORK/job"
	}

	# This reads the last picture that the last `run` printed.
	dots() {
		equal "$3" "$(sed 's/│//g; s/ /0/g; s/▀/1/g; s/▄/2/g; s/█/3/g' "$WORK/out" |
			awk -v left=$((6 * $1 + 2)) -v top=$((9 * $2 + 1)) '
				/^[0-3]/ { line[count++] = $0 }
				/^┌/ { count = 0 }
				END {
					for (y = top; y < top + 8 && int(y / 2) < count; y++) {
						for (row = x = 0; x < 5; x++) {
							pair = substr(line[int(y / 2)], left + x, 1)
							row = 2 * row + (y % 2 ? int(pair / 2) : pair % 2)
						}
						printf "%02x", row
					}
				}')"
	}
fi

lcd() {
	"$LCDCTL" ${SIM:+--sim "$SIM"} ${WIRING:+--gpio "$WIRING"} "$@"
}

# test_case NAME COMMAND...: a check with a new 16x2 and an empty $WORK of its own.
test_case() {
	case_name=$1
	shift
	check "$case_name" in_new_directory on_display "$DEFAULT_DISPLAY" "$@"
}

in_new_directory() {
	WORK=$WORK/$tap_count
	mkdir "$WORK" && "$@"
}

# The next four prepare something, and then run the rest of their arguments.

# on_display DISPLAY COMMAND...
on_display() {
	use "$1" && shift && "$@"
}

# after_running 'ARGUMENTS' COMMAND...: after lcdctl has run with these, as the shell reads them.
after_running() {
	eval "lcd $1" >/dev/null && shift && "$@"
}

# with_text 'ROW|ROW' COMMAND...: with this text on the display.
with_text() {
	echo "$1" | tr '|' '\n' | lcd print >/dev/null && shift && "$@"
}

# with_input TEXT COMMAND...: with this text, as for printf's %b, piped in.
with_input() {
	printf %b "$1" | { shift && "$@"; }
}

# run ARGUMENT...: lcd, with its output in $WORK/out and $WORK/err.
run() {
	lcd "$@" >"$WORK/out" 2>"$WORK/err"
}

# works ARGUMENT...: it succeeds, with nothing on standard error.
works() {
	run "$@"
	equal 0 "$?$(cat "$WORK/err")"
}

# draws 'ROW|ROW' ARGUMENT...: by the time that lcdctl returns.
draws() {
	expected=$1
	shift
	works "$@" && glass "$expected"
}

# prints TEXT ARGUMENT...
prints() {
	expected=$1
	shift
	works "$@" && equal "$expected" "$(cat "$WORK/out")"
}

# one_line PART: standard error has one line, with a cause, a remedy, and this part.
one_line() {
	contains "$1" "$(cat "$WORK/err")" && equal 1 "$(wc -l <"$WORK/err")" &&
		grep -q '^lcdctl: .*; .' "$WORK/err"
}

# notes PART 'ROW|ROW' ARGUMENT...: it succeeds, with a note.
notes() {
	part=$1 expected=$2
	shift 2
	run "$@"
	equal 0 $? && one_line "$part" && glass "$expected"
}

# exits_with STATUS PART COMMAND...: a success prints this part, and a failure one line with it.
exits_with() {
	status=$1 part=$2
	shift 2
	"$@" >"$WORK/out" 2>"$WORK/err"
	equal "$status" $? || { cat "$WORK/err" && return 1; }
	if [ "$status" = 0 ]; then
		equal '' "$(cat "$WORK/err")" && contains "$part" "$(cat "$WORK/out")"
	else
		one_line "$part"
	fi
}

# refuses STATUS PART ARGUMENT...: it fails, prints nothing, and leaves the keep= file alone.
refuses() {
	status=$1 part=$2
	shift 2
	cp "$WORK/screen" "$WORK/before"
	exits_with "$status" "$part" lcd "$@" && equal '' "$(cat "$WORK/out")" &&
		cmp "$WORK/before" "$WORK/screen"
}

# start INPUT ARGUMENT...: lcd in the background, as $job, until stop or the end of the check.
# Its output is in $WORK/job. It does not inherit the SIGHUP that nohup ignores.
start() {
	input=$1
	shift
	env $DEFAULT_SIGNALS "$LCDCTL" ${SIM:+--sim "$SIM"} ${WIRING:+--gpio "$WIRING"} "$@" \
		<>"$input" >"$WORK/job" 2>"$WORK/job-errors" &
	job=$!
	trap 'kill -s KILL "$job" 2>/dev/null' EXIT
}

# following ARGUMENT...: start it on a pipe that stays open, and wait until it has that.
following() {
	mkfifo "$WORK/pipe" && start "$WORK/pipe" "$@" && : >"$WORK/pipe"
}

# send TEXT: into that pipe, as for printf's %b.
send() {
	printf %b "$1" 1<>"$WORK/pipe"
}

# has_ended PID
has_ended() {
	! grep -qs '^State:.[^Z]' "/proc/$1/status"
}

# stop_with SIGNAL: the job ends cleanly, and at SIGINT dies by it.
stop_with() {
	kill -s "$1" "$job" && eventually has_ended "$job" || return
	trap - EXIT
	wait "$job"
	set -- "$1" "$?$(cat "$WORK/job-errors")"
	if [ "$1" = INT ]; then equal 130 "$2"; else equal 0 "$2"; fi
}

stop() {
	stop_with TERM
}
