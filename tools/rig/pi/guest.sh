#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The first process of the emulated Pi: load the module, and run /script.

# Ctrl-C needs a session on the console. This process leads it, as it never ends: when a
# leader ends, the kernel hangs the console up and drops what has not been sent yet.
[ "${1-}" = in-session ] || exec setsid cttyhack "$0" in-session

# A line that starts with a record separator is an order to the viewer.
cat >/bin/draw <<'DRAW'
#!/bin/sh
printf '\036draw\n'
DRAW
chmod +x /bin/draw

offer_shell() {
	read -r rows columns </terminal-size
	printf '\036live\n'
	# The panel takes up to 12 lines.
	stty rows $((rows - 12)) cols "$columns"
	echo "This is a shell on the emulated Pi; exit ends it. Try:"
	echo "  echo Hello > /dev/lcd"
	echo "  lcdctl --help"
	PS1='pi# ' LC_CTYPE=C.utf8 bash --norc
	return 0
}

run() {
	if ! insmod /textlcd.ko || [ ! -c /dev/lcd ]; then
		dmesg | tail -n 5
		echo "there is no /dev/lcd"
		return 1
	fi
	# The viewer could find the glass in the middle of a refresh, and draws only once.
	[ -e /terminal-size ] || echo 0 >/sys/class/misc/lcd/refresh_ms
	sh /script || return
	[ ! -e /terminal-size ] || offer_shell
}

export HOME=/root
cd && run
printf '\036exit %d\n' $?
exec sleep 1d
