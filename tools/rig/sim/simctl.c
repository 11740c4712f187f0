// SPDX-License-Identifier: GPL-2.0-only
/* simctl: the simulated panels, for tests in shell. */

#include <err.h>
#include <errno.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "control.h"

static const char usage[] =
	"usage: simctl COMMAND TARGET ...     TARGET is a display's node, or a rig's number\n"
	"  power NODE                         give its rig a new, cold panel\n"
	"  power RIG COLUMNS ROWS [WIDTH [HZ]]\n"
	"  bind NODE [DRIVER]                 and print its device\n"
	"  unbind NODE [DRIVER]\n"
	"  unbind-all\n"
	"  glass TARGET                       the rows; other codes than ASCII as <df>\n"
	"  dots TARGET COLUMN ROW             a glyph's eight rows, in hexadecimal\n"
	"  get TARGET [NAME]                  a count or state, or all of them\n"
	"  zero TARGET                        zero the counts\n"
	"  watch TARGET                       count passing changes from now on\n"
	"  fault TARGET KIND [VALUE [CHIP [AFTER]]]   see panel.h; as dead-low 0x20\n"
	"  outage TARGET CALLS [AFTER [MS]]   make that many GPIO calls fail, each after MS\n";

struct target {
	const char *node;
	int fd;
	struct lcdsim_setup setup;
	struct lcdsim_state state;
};

static u32 number(const char *text)
{
	char *end;
	unsigned long value = strtoul(text, &end, 0);

	if (end == text || *end)
		errx(2, "%s is not an integer", text);
	return value;
}

/* Store the arguments that there are, in turn. Both lists end with NULL. */
static void numbers(char **arguments, u32 *const *values)
{
	while (*arguments && *values)
		**values++ = number(*arguments++);
}

static void call(const struct target *target, unsigned long request, void *argument)
{
	if (ioctl(target->fd, request, argument))
		err(1, "%s", target->node);
}

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, strerror(-result));
	return result;
}

static void power(struct target *target, char **arguments)
{
	struct sim_config *config = &target->setup.config;
	u32 *values[] = {
		&config->columns, &config->rows, &config->bus_width, &config->clock_hz, NULL,
	};

	numbers(arguments, values);
	call(target, LCDSIM_SETUP, &target->setup);
}

static void bind(struct target *target, char **arguments)
{
	char name[32] = "lcd";

	must(rig_bind(*arguments ?: "textlcd", target->node), target->node);
	/* The in-tree driver's device has no parent, and only ever that name. */
	rig_device_name(target->node, name, sizeof(name));
	printf("/dev/%s\n", name);
}

static void unbind(struct target *target, char **arguments)
{
	must(rig_unbind(*arguments ?: "textlcd", target->node), target->node);
}

static void glass(struct target *target, char **arguments)
{
	char text[RIG_TEXT_SIZE];

	rig_format(&target->state.glass, text);
	fputs(text, stdout);
}

static void dots(struct target *target, char **arguments)
{
	const struct sim_glass *glass = &target->state.glass;
	u32 column = number(arguments[0]), row = number(arguments[1]);

	if (column >= glass->columns || row >= glass->rows)
		errx(2, "there is no cell at %u, %u", column, row);
	for (unsigned int y = 0; y < 8; y++)
		printf("%02x", glass->dots[row * glass->columns + column][y]);
	putchar('\n');
}

static bool show(const char *wanted, const char *name, long long value)
{
	if (!wanted)
		printf("%s %lld\n", name, value);
	else if (!strcmp(wanted, name))
		printf("%lld\n", value);
	else
		return false;
	return true;
}

#define FIELD(from, member)	{ #member, (from).member }

static void get(struct target *target, char **arguments)
{
	const struct lcdsim_state *s = &target->state;
	const struct { const char *name; long long value; } fields[] = {
		FIELD(s->counters, breaches), FIELD(s->counters, strobes),
		FIELD(s->counters, instructions), FIELD(s->counters, data_writes),
		FIELD(s->counters, glyph_writes), FIELD(s->counters, status_reads),
		FIELD(s->counters, data_reads), FIELD(s->counters, clears),
		FIELD(s->counters, rw_rises), FIELD(s->counters, releases),
		FIELD(s->counters, light_changes), FIELD(s->counters, one_line_ns),
		FIELD(s->watch, changes), FIELD(s->watch, blankings),
		FIELD(s->watch, stray_cursors), FIELD(s->glass, cursor),
		FIELD(s->glass, underline), FIELD(s->glass, blink), FIELD(s->glass, backlight),
		FIELD(s->glass.chip[0], display_on), FIELD(s->glass.chip[0], two_lines),
		FIELD(s->glass.chip[0], tall), FIELD(s->glass.chip[0], shift),
		FIELD(s->glass.chip[0], half_byte),
		FIELD(*s, pins), FIELD(*s, supply_on), { "calls", s->calls.total },
		FIELD(s->calls, reads), FIELD(s->calls, writes),
		{ "pwm0_period", s->pwm[0].period_ns }, { "pwm1_period", s->pwm[1].period_ns },
		{ "pwm0_duty", s->pwm[0].enabled ? s->pwm[0].duty_ns : 0 },
		{ "pwm1_duty", s->pwm[1].enabled ? s->pwm[1].duty_ns : 0 },
	};
	bool known = false;

	for (unsigned int i = 0; i < ARRAY_SIZE(fields); i++)
		known |= show(*arguments, fields[i].name, fields[i].value);
	for (unsigned int i = 0; i < SIM_BREACHES; i++)
		known |= show(*arguments, sim_breach_names[i], s->counters.breach[i]);
	if (!known)
		errx(2, "nothing is called %s", *arguments);
}

static void zero(struct target *target, char **arguments)
{
	call(target, LCDSIM_ZERO, NULL);
}

static void watch(struct target *target, char **arguments)
{
	call(target, LCDSIM_WATCH, NULL);
}

static void fault(struct target *target, char **arguments)
{
	struct sim_fault fault = {};

	while (strcmp(*arguments, sim_fault_names[fault.kind]))
		if (++fault.kind == SIM_FAULTS)
			errx(2, "%s is none of the kinds in panel.h", *arguments);
	numbers(arguments + 1, (u32 *[]){ &fault.value, &fault.chip, &fault.after, NULL });
	call(target, LCDSIM_FAULT, &fault);
}

static void outage(struct target *target, char **arguments)
{
	struct lcdsim_outage outage = {};

	numbers(arguments, (u32 *[]){ &outage.calls, &outage.after, &outage.timeout_ms, NULL });
	call(target, LCDSIM_OUTAGE, &outage);
}

static const struct command {
	const char *name;
	void (*run)(struct target *target, char **arguments);
	int least;
	int most;
} commands[] = {
	{ "power", power, 0, 4 }, { "bind", bind, 0, 1 }, { "unbind", unbind, 0, 1 },
	{ "glass", glass, 0, 0 }, { "dots", dots, 2, 2 }, { "get", get, 0, 1 },
	{ "zero", zero, 0, 0 }, { "watch", watch, 0, 0 }, { "fault", fault, 1, 4 },
	{ "outage", outage, 1, 3 },
};

static void open_target(struct target *target, const char *name)
{
	int rig;

	target->node = name;
	target->setup.config = (struct sim_config){ .columns = 16, .rows = 2, .bus_width = 4 };
	rig = *name >= '0' && *name <= '9' ? number(name) : rig_describe(name, &target->setup);
	target->fd = must(rig_open(must(rig, name)), name);
	call(target, LCDSIM_LOOK, &target->state);
}

int main(int argc, char **argv)
{
	static struct target target;

	if (argc == 2 && !strcmp(argv[1], "unbind-all")) {
		rig_unbind_all();
		return 0;
	}
	for (const struct command *c = commands; c < commands + ARRAY_SIZE(commands); c++) {
		if (argc - 3 < c->least || argc - 3 > c->most || strcmp(argv[1], c->name))
			continue;
		open_target(&target, argv[2]);
		c->run(&target, argv + 3);
		return 0;
	}
	fputs(usage, stderr);
	return 2;
}
