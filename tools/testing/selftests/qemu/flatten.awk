# SPDX-License-Identifier: GPL-2.0-only
# Join the TAP of several test programs into one stream. A program that breaks
# its plan, or fails without naming a test, counts as one more failure.

function result(passed, name) {
	printf "%s %d %s: %s\n", passed ? "ok" : "not ok", ++count, kernel, name
	failed += !passed
}

/^@@ begin / {
	program = $3; plan = -1; seen = 0; before = failed; reason = ""; started = systime()
	next
}

/^@@ end / {
	print "# seconds:", kernel, program, systime() - started
	if ($3 == 4 && !seen)
		result(1, program " # SKIP" reason)
	else if (plan != seen || !seen || ($3 && $3 != 4 && failed == before))
		result(0, program " ended with status " $3 " after " seen " tests")
	next
}

/^@@ machine / { result(!$3, "the machine ran to the end, and its kernel reported no bug"); next }

/^(not )?ok [0-9]+/ {
	seen++
	passed = $1 == "ok"
	sub(/^(not )?ok [0-9]+ */, "")
	result(passed, program ": " $0)
	next
}

/^1\.\.[0-9]+/ { plan = substr($1, 4) + 0; reason = $0; sub(/^[^#]*(# SKIP)?/, "", reason); next }

/^TAP version|^# +(RUN|OK|FAIL|Starting|PASSED:|FAILED:|Totals:|SKIP|[0-9]+ skipped) / { next }

{ print /^#/ ? $0 : "# " $0 }

END {
	print "1.." count
	exit failed > 0
}
