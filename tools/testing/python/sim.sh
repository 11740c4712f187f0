#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# sim.sh [all]: new programs under lcdrun --sim: Python, curses, and the manual's examples.
# With "all", also the examples in Node and Go.

# shellcheck source=tools/testing/lcdrun/lib.sh
. "$(dirname "$0")/../lcdrun/lib.sh"

need ncurses-bin
[ "${1-}" != all ] || need nodejs golang-go
export TERMINFO=$WORK/terminfo GOCACHE=$WORK/go PYTHONPATH=$PYTHONPATH:$TOP/tools/testing/python
MAKEFLAGS='' make -s -C "$TOP" install-terminfo TERMINFODIR="$TERMINFO"

# runs SIZE SCRIPT
runs() {
	TERM=textlcd lcdrun --sim "$1" python3 "$TOP/tools/testing/python/scripts/$2"
}

# after COMMAND: the rows that it leaves on a 16x2.
after() {
	lcdrun --sim 16x2 sh -c "$1 && cat /dev/lcd" 2>errors | sed 's/ *$//' | grep . || cat errors
}

# follows_python_page NUMBER TEXT: that program of the page leaves this as the last row of text.
follows_python_page() {
	awk -v wanted="$1" '/^    (from|import) / && !inside { inside = 1; number++ }
		/^[^ ]/ { inside = 0 }
		inside && number == wanted { print substr($0, 5) }' "$TOP/Documentation/python.md" >page.py
	equal "$2" "$(after 'python3 page.py' | tail -n 1)"
}

# follows_example SUFFIX: the block in that language, by the page's command for it.
follows_example() {
	local page=$TOP/Documentation/other-languages.md

	sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$page" >"kitchen.$1"
	equal $'Kitchen\n21°C' "$(after "$(grep -E "^    .*kitchen\.$1\b" "$page")")"
}

# The module ends a redraw at any close(), and lcdrun only at the last.
ends_a_layer_despite_a_child() {
	equal beneath "$(sim python3 -c '
import subprocess, textlcd
display = textlcd.Display()
display.text = "beneath"
with display.layer() as layer:
    layer.text = "cover"
    child = subprocess.Popen(["sleep", "60"], pass_fds=[layer.fileno()])
print(display[0].strip())
child.kill()')"
}

outlasts_a_timer() {
	equal 1999 "$(sim python3 -c '
import signal, textlcd
display = textlcd.Display()
signal.signal(signal.SIGALRM, lambda *_: None)
signal.setitimer(signal.ITIMER_REAL, 0.0002, 0.0002)
for number in range(2000):
    display[0] = str(number)
signal.setitimer(signal.ITIMER_REAL, 0)
print(display[0].strip())')"
}

works_the_menu() {
	local keys='\033[B\033[B\033[A\n'

	equal "> Kernel"$'\n'"$(uname -r | cut -c 1-16)" \
		"$(after "printf '$keys' | python3 '$TOP/userspace/examples/menu.py'")"
}

check "Display looks as lcdctl does" runs 20x4 looks.py
check "the terminal's keys stand in for the plate's" runs 16x2 terminal_keys.py
check 'ncurses and tput' runs 20x4 curses_screen.py
check "a layer ends with its block, despite a child" ends_a_layer_despite_a_child
check "a timer's signals fail no call" outlasts_a_timer
check "menu.py follows the arrows and Enter" works_the_menu
check "the Python page's first program" follows_python_page 1 'Door open'
check "the Python page's pop-ups" follows_python_page 2 'Vol █████'
for suffix in c py sh ${1:+js go}; do
	check "the example kitchen.$suffix" follows_example "$suffix"
done
finish_suite
