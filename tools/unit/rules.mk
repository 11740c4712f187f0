# SPDX-License-Identifier: GPL-2.0-only

UNIT_SOURCES := $(CORE_SOURCES) $(wildcard tools/sim/panel*.c tools/unit/lib/*.c)
UNIT_HEADERS := $(CORE_HEADERS) $(wildcard tools/sim/panel*.h tools/unit/lib/*.h)
UNIT_OBJECTS := $(UNIT_SOURCES:%.c=$(BUILD)/unit/objects/%.o)
UNIT_CFLAGS := -std=gnu11 -O1 -g $(WARNINGS) -Wno-missing-field-initializers -Werror \
	$(CORE_CPPFLAGS) -Itools/sim -fsanitize=address,undefined -fno-sanitize-recover=all

$(BUILD)/unit/objects/%.o: %.c $(UNIT_HEADERS)
	@mkdir -p $(@D)
	gcc $(UNIT_CFLAGS) -c -o $@ $<

# tools/unit/run.sh sets KERNEL_SOURCE, for the harness.
$(BUILD)/unit/%: tools/unit/%.c $(UNIT_OBJECTS)
	gcc $(UNIT_CFLAGS) -isystem $(KERNEL_SOURCE)/tools/testing/selftests -o $@ $^

.SECONDARY: $(UNIT_OBJECTS)

QUICK_SUITES += $(patsubst tools/unit/%.c,tools/unit/run.sh:%,$(wildcard tools/unit/*.c))
