# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcdctl. Commands and options come from its --help.

# The words that may follow an option, or failure if it is none that takes a value.
_lcdctl_values() {
	case $1 in
	-d | --device) compgen -G '/dev/lcd*' || : ;;
	--sim) echo 8x1 16x1 8x2 16x2 20x2 24x2 40x2 16x4 20x4 40x4 ;;
	--gpio) echo default ;;
	-a | --align) echo left center right ;;
	--encoding) echo UTF-8 UTF-16LE UTF-16BE WINDOWS-1250 WINDOWS-1251 WINDOWS-1252 ISO-8859-2 ;;
	--i2c) echo 0x27 0x3f ;;
	-[cflnrw] | --column | --count | --file | --height | --interval | --label | --max | --min) ;;
	--root | --row | --width) ;;
	*) return 1 ;;
	esac
}

_lcdctl_operands() {
	case $1 in
	cursor) echo on off blink ;;
	display | backlight) echo on off ;;
	shift) echo left right ;;
	overflow) echo clip wrap scroll wide ;;
	glyph) echo list release 0 1 2 3 4 5 6 7 ;;
	charmap) echo identify ;;
	selftest) echo pins ;;
	setup) echo cfah1602b cfap1602a cfah1602d cfah1604b h1602b 16x2 20x4 ;;
	esac
}

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} command='' operands=0 option='' words='' word

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		# Bash splits a wiring at each "=", and the pieces are all one value.
		if [[ $word == = ]]; then
			option='='
		elif [[ $option ]]; then
			option=''
		elif [[ $command$word != setup-w ]] && _lcdctl_values "$word" >/dev/null; then
			option=$word
		elif [[ $word != -* && $command ]]; then
			((++operands))
		elif [[ $word != -* ]]; then
			command=$word
		fi
	done

	if [[ $option == @(-f|--file|--root) || ($command == @(glyph|watch) && $operands -gt 0) ]]; then
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
	elif [[ $option ]]; then
		words=$(_lcdctl_values "$option")
	elif [[ $current == -* ]]; then
		words=$("$1" ${command:+"$command"} --help 2>/dev/null |
			sed -n 's/^  \(-., \|    \)\(--[a-z0-9-]*\).*/\2/p')
	elif [[ ! $command ]]; then
		words=$("$1" --help | sed -n 's/^  \([a-z]\+\)  .*/\1/p')
	elif [[ $command == watch ]]; then
		mapfile -t COMPREPLY < <(compgen -c -- "$current")
		return
	elif ((!operands)); then
		words=$(_lcdctl_operands "$command")
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _lcdctl lcdctl
