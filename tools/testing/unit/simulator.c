// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel itself: it accepts the datasheets' limits, and nothing less. */

#include "lib/check.h"

#define MS	1000000

/* In nanoseconds. */
enum wait { POWER_ON, FIRST, SECOND, INSTRUCTION, DATA, HOME, SELECT, HIGH, DATA_SETUP, HOLD,
	    READ_HIGH, READ_DELAY, CYCLE, WAITS };

static const u32 limits[WAITS] = {
	[POWER_ON] = 40 * MS, [FIRST] = 4100000, [SECOND] = 100000, [INSTRUCTION] = 55421,
	[DATA] = 61105, [HOME] = 2174210, [SELECT] = 40, [HIGH] = 460, [DATA_SETUP] = 80,
	[HOLD] = 10, [READ_HIGH] = 480, [READ_DELAY] = 320, [CYCLE] = 1200,
};

/* A host on an 8-bit bus, whose pins move in no time. */
struct host {
	struct sim_panel panel;
	struct sim_glass glass;
	u32 ns[WAITS];
	u64 now;
};

static void start(struct host *host, unsigned int columns, unsigned int rows)
{
	struct sim_config config = { .columns = columns, .rows = rows, .bus_width = 8 };

	host->now = 0;
	memcpy(host->ns, limits, sizeof(limits));
	sim_panel_init(&host->panel, &config, 0);
}

static void move(struct host *host, u32 after, u32 pins)
{
	host->now += after;
	sim_panel_set(&host->panel, host->now, pins);
}

/* E rises one @wait after it last fell. The data is right only for its setup and hold. */
static void send(struct host *host, enum wait wait, u32 pins)
{
	const u32 *ns = host->ns;

	move(host, ns[wait] - ns[SELECT], pins ^ SIM_DB);
	move(host, ns[SELECT], (pins ^ SIM_DB) | SIM_E1);
	move(host, ns[HIGH] - ns[DATA_SETUP], pins | SIM_E1);
	move(host, ns[DATA_SETUP], pins);
	sim_panel_set(&host->panel, host->now + ns[HOLD], pins ^ SIM_DB);
}

static u8 receive(struct host *host, u32 after, u32 select)
{
	u32 pins = select | SIM_RW | SIM_INPUT(SIM_DB);
	u8 byte;

	move(host, after - host->ns[SELECT], pins);
	move(host, host->ns[SELECT], pins | SIM_E1);
	byte = sim_panel_get(&host->panel, host->now + host->ns[READ_DELAY]);
	move(host, host->ns[READ_HIGH], pins);
	return byte;
}

static const struct sim_glass *look(struct host *host)
{
	sim_panel_look(&host->panel, &host->glass);
	return &host->glass;
}

/* Uses every wait. It leaves "AB" on a blank glass. */
static void exercise(struct host *host)
{
	send(host, POWER_ON, 0x38);
	send(host, FIRST, 0x38);
	send(host, SECOND, 0x0c);
	send(host, INSTRUCTION, 0x01);
	send(host, HOME, SIM_RS | 'A');
	send(host, DATA, SIM_RS | 'B');
	receive(host, MS, 0);
	receive(host, host->ns[CYCLE] - host->ns[READ_HIGH], 0);
}

static struct host host;

TEST(each_wait_is_a_breach_when_one_nanosecond_short)
{
	static const struct { enum wait wait; enum sim_breach breach; } cases[] = {
		{ POWER_ON, SIM_BREACH_POWER_ON },
		{ FIRST, SIM_BREACH_WAKE_UP },
		{ SECOND, SIM_BREACH_WAKE_UP },
		{ INSTRUCTION, SIM_BREACH_BUSY },
		{ DATA, SIM_BREACH_BUSY },
		{ HOME, SIM_BREACH_BUSY },
		{ SELECT, SIM_BREACH_SETUP },
		{ DATA_SETUP, SIM_BREACH_SETUP },
		{ HOLD, SIM_BREACH_HOLD },
		{ HIGH, SIM_BREACH_PULSE },
		{ READ_HIGH, SIM_BREACH_PULSE },
		{ READ_DELAY, SIM_BREACH_READ },
		{ CYCLE, SIM_BREACH_CYCLE },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		start(&host, 16, 2);
		host.ns[cases[i].wait]--;
		exercise(&host);
		EXPECT_LT(0, host.panel.counters.breach[cases[i].breach])
			TH_LOG("in case %u", i);
	}
}

static void wake(void)
{
	start(&host, 20, 4);
	exercise(&host);
}

TEST(the_limits_are_enough)
{
	wake();
	EXPECT_EQ(0, host.panel.counters.breaches);
	EXPECT_EQ('A', look(&host)->code[0]);
	EXPECT_EQ('B', look(&host)->code[1]);
}

TEST(a_strobe_while_busy_is_lost)
{
	wake();
	send(&host, HOME, SIM_RS | 'C');
	EXPECT_EQ(0x83, receive(&host, 1000, 0));
	send(&host, CYCLE, SIM_RS | 'D');
	EXPECT_EQ(' ', look(&host)->code[3]);
	EXPECT_EQ(0x03, receive(&host, MS, 0));
}

TEST(ram_runs_through_rows_0_2_1_3)
{
	wake();
	send(&host, HOME, 0x80);
	for (unsigned int i = 0; i < 80; i++)
		send(&host, DATA, SIM_RS | ('0' + i / 20));
	for (unsigned int cell = 0; cell < 80; cell++)
		ASSERT_EQ("0213"[cell / 20], look(&host)->code[cell]);
}

TEST(a_read_is_valid_only_after_an_address)
{
	wake();
	send(&host, HOME, 0x80);
	send(&host, HOME, SIM_RS | 'C');
	EXPECT_NE('B', receive(&host, MS, SIM_RS));
	send(&host, HOME, 0x81);
	EXPECT_EQ('B', receive(&host, MS, SIM_RS));
}

TEST(both_sides_driving)
{
	wake();
	move(&host, MS, SIM_RW);
	move(&host, MS, SIM_RW | SIM_E1);
	EXPECT_EQ(1, host.panel.counters.breach[SIM_BREACH_CONTENTION]);
}

TEST(the_watch_sees_what_passes)
{
	const struct sim_watch *watch = &host.panel.watch;
	static const u32 flicker[] = { 0x80, SIM_RS | 'x', 0x80, SIM_RS | 'A', 0x0e, 0x0c };

	wake();
	sim_panel_watch(&host.panel);
	for (unsigned int i = 0; i < ARRAY_SIZE(flicker); i++)
		send(&host, HOME, flicker[i]);
	EXPECT_EQ(2, watch->changes);
	EXPECT_EQ(2, watch->changed[0]);
	EXPECT_EQ(1, watch->stray_cursors);

	send(&host, HOME, 0x08);
	EXPECT_EQ(1, watch->blankings);
}

TEST(one_line_mode_darkens_the_second_line)
{
	wake();
	send(&host, HOME, 0x30);
	EXPECT_EQ(SIM_DARK, look(&host)->code[20]);
	send(&host, INSTRUCTION, 0x38);
	EXPECT_EQ(limits[INSTRUCTION] + limits[HIGH], host.panel.counters.one_line_ns);
}
