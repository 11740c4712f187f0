# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2119,SC2120 # guest.sh passes the optional arguments
# In the test machine: running LCDd on its loopback, and being its client.

install_lcdproc() {
	tar -x -f lcdproc.tar -C / && cp -r textlcd/usr / && ip link set lo up
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false >/etc/passwd
	echo 127.0.0.1 localhost >/etc/hosts
	mkfifo /tmp/commands
}

# The indented lines of the manual's section.
manual() {
	sed -n '/^## LCDproc/,/^## / s/^    //p' existing-programs.md
}

# configure [LINE...]: Debian's own file, which names no driver once it is installed.
# Then comes what the manual's command adds, and then these lines.
configure() {
	zcat /usr/share/doc/lcdproc/LCDd.conf.gz | grep -v ^Driver= >/etc/LCDd.conf
	manual | sed -n 's/sudo tee/tee/p' | sh >/dev/null
	printf '%s\n' "$@" >>/etc/LCDd.conf
}

# spawn COMMAND...: in the background, until the end of the check.
spawn() {
	"$@" >>/tmp/log 2>&1 &
	spawned="$spawned $!"
	trap 'kill -s KILL $spawned 2>/dev/null; wait' EXIT
}

is_listening() {
	netstat -lt -n | grep -q 127.0.0.1:13666
}

# start_server [ARGUMENT...]: as Debian's service does, but with its messages in /tmp/log.
start_server() {
	spawn /usr/sbin/LCDd -s 0 -f -c /etc/LCDd.conf "$@"
	server=$!
	eventually is_listening
}

# stop_server SIGNAL
stop_server() {
	kill -s "$1" "$server" && eventually has_ended "$server"
}

has_ended() {
	! grep -qs '^State:.[^Z]' "/proc/$1/status"
}

client() {
	exec nc 127.0.0.1 13666 <>/tmp/commands
}

# send COMMAND...: each is as for printf's %b.
send() {
	printf '%b\n' "$@" 1<>/tmp/commands
}

# Become a client with one empty screen, s, which stays in front.
connect() {
	spawn client
	exec 3<>/tmp/commands
	send hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

# widget NAME TYPE ARGUMENTS
widget() {
	send "widget_add s $1 $2" "widget_set s $1 $3"
}

# on NODE COMMAND...: with "beneath" on that display's shared screen, and LCDd not started.
on() {
	PANEL=$1
	shift
	: >/tmp/log
	configure && use_display "$PANEL" && lcdctl print beneath && "$@" && return
	tail /tmp/log
	return 1
}

# serving NODE COMMAND...: the same, as a client of a running LCDd.
serving() {
	node=$1
	shift
	on "$node" connected "$@"
}

connected() {
	start_server && connect && "$@"
}

# LCDd draws eight frames a second. Look once in each, for five seconds of the guest's time.
# shellcheck disable=SC2034 # eventually reads them
TRIES=40 TRY_PAUSE=0.125

# glass ROW...
glass() {
	eventually shows "$PANEL" "$@"
}

# dots COLUMN ROW HEX: that cell has these rows of dots.
dots() {
	eventually cell_is "$@"
}

cell_is() {
	equal "$3" "$(simctl dots "$PANEL" "$1" "$2")"
}

# has NAME VALUE: a count or state of the simulated panel.
has() {
	eventually state_is "$@"
}

state_is() {
	equal "$2" "$(simctl get "$PANEL" "$1")"
}

# reads ROW...: for the driver's characters, whose slots are not fixed.
reads() {
	eventually text_is "$@"
}

text_is() {
	equal "$(printf '%s\n' "$@")" "$(sed 's/ *$//' /dev/lcd)"
}
