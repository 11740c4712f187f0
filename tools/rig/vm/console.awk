# SPDX-License-Identifier: GPL-2.0-only
# Pass on the test machine's console, and exit as its command did, or with 1 if
# the kernel reported a bug or the command never ended.

BEGIN { status = -1 }

{ sub(/\r$/, "") }

# The kernel may speak in the middle of a line, whose start then waits for its rest.
match($0, /\[ *([0-9]+\.[0-9]+|kmemleak )\] /) {
	unfinished = unfinished substr($0, 1, RSTART - 1)
	$0 = substr($0, RSTART)
	# The kernel says this of every overlay that sets a property, such as status, in an old node.
	if (/OF: overlay: WARNING: memory leak will occur if overlay removed/)
		next
	if (/WARNING:|BUG:|UBSAN:|Oops|Call trace:|Kernel panic|INFO: |unreferenced object/)
		bugs++
	message = substr($0, index($0, "]"))
	if (bugs || (booted && status < 0 && !/taint/ && !said[message]++))
		print "# " $0
	next
}

{ $0 = unfinished $0; unfinished = "" }

/^@@ booted$/ { booted = 1; next }
/^@@ exit [0-9]+$/ { status = $3; next }

{ print }

END {
	if (unfinished != "")
		print unfinished
	if (bugs)
		print "# the kernel reported a bug"
	else if (status < 0)
		print "# the machine stopped early, or ran out of time"
	exit bugs || status < 0 ? 1 : status
}
