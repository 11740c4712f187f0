# SPDX-License-Identifier: GPL-2.0-only

MINUTES ?= 20

# Panel and bus are left out of the coverage: no input steers them, and most time goes there.
.SECONDEXPANSION:
$(BUILD)/fuzz/core: tools/testing/fuzz/core.c tools/testing/fuzz/unguided.txt $$(UNIT_SOURCES) $$(UNIT_HEADERS)
	@mkdir -p $(@D)
	clang $(UNIT_CFLAGS) -Itools/testing/unit -fsanitize=fuzzer \
		-fsanitize-coverage-ignorelist=tools/testing/fuzz/unguided.txt -o $@ \
		$(filter-out %/harness.c,$(filter %.c,$^))

fuzz: ## libFuzzer on the terminal and the renderer, for MINUTES=20
	@tools/testing/fuzz/fuzz.sh '$(MINUTES)'

# parsers.sh gives the flags, and for libFuzzer its own main().
FUZZ_MAIN ?= tools/testing/fuzz/mutate.c
$(BUILD)/parsers: tools/testing/fuzz/parsers.c tools/testing/fuzz/mutate.c $$(LCDCTL_OBJECTS)
	$(LCDCTL_COMPILE) -Wl,--wrap=exit -o $@ $< $(FUZZ_MAIN) \
		$(filter-out %/lcdctl/main.o,$(LCDCTL_OBJECTS)) $(GPIOD_LIBS) $(FRIBIDI_LIBS)

fuzz-lcdctl: ## libFuzzer on each of lcdctl's five parsers, for MINUTES=20
	@tools/testing/fuzz/parsers.sh '$(MINUTES)'

.PHONY: fuzz fuzz-lcdctl

CHECK_SUITES += tools/testing/fuzz/parsers.sh
LONG_SUITES += tools/testing/fuzz/fuzz.sh
