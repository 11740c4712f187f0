// SPDX-License-Identifier: GPL-2.0-only
/* Unbind, rebind, rmmod, suspend and failed allocations, with programs at work. */

#include <poll.h>
#include <sys/syscall.h>

#include "lib/child.h"
#include "lib/fixture.h"
#include "lib/pattern.h"
#include "lib/random.h"

#define USERS	4
#define KILLED	(128 + SIGKILL)
/* Many refresh periods, and several of the slowest retries. */
#define REST_MS	3000

DISPLAYS_FIXTURE(unbound);
DISPLAY_VARIANT(unbound, sleeping, "lcd-sleeping");
DISPLAY_VARIANT(unbound, pcf8574, "lcd-pcf8574");
DISPLAY_VARIANT(unbound, st7032, "lcd-st7032");

TEST_F(unbound, open_files_get_enodev)
{
	struct display *lcd = &self->lcd;
	struct pollfd polled = { .fd = lcd->fd, .events = POLLPRI };
	char text[8];

	ASSERT_EQ(0, display_print(lcd, "\fstays") ?: display_unbind(lcd));
	EXPECT_EQ(ENODEV, write(lcd->fd, "x", 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(lcd->fd, text, sizeof(text)) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, ioctl(lcd->fd, TEXTLCD_CLEAR) ? errno : 0);
	EXPECT_EQ(ENODEV, ioctl(lcd->fd, TEXTLCD_GET_INFO, &lcd->info) ? errno : 0);
	EXPECT_EQ(-ENODEV, display_sync(lcd));
	EXPECT_EQ(1, poll(&polled, 1, 0));
	EXPECT_TRUE(polled.revents & POLLERR);
	EXPECT_GLASS(lcd, "stays");
}

TEST_F(unbound, an_old_file_cannot_reach_the_next_display)
{
	struct display *lcd = &self->lcd;
	int old = display_open(lcd, O_WRONLY);

	ASSERT_EQ(0, display_unbind(lcd) ?: display_bind(lcd));
	EXPECT_EQ(ENODEV, write(old, "old", 3) < 0 ? errno : 0);
	close(old);
	ASSERT_EQ(0, display_print(lcd, "new"));
	EXPECT_GLASS(lcd, "new");
}

static int wait_in_poll(struct display *lcd, int n)
{
	struct pollfd polled = { .fd = display_open(lcd, O_RDONLY), .events = POLLPRI };
	char text[512];

	do {
		if (pread(polled.fd, text, sizeof(text), 0) < 0)
			return errno;
	} while (poll(&polled, 1, -1) == 1 && !(polled.revents & POLLERR));
	return polled.revents & POLLERR ? ENODEV : 0;
}

static int wait_in_fsync(struct display *lcd, int n)
{
	int err = 0;

	lcd->fd = display_open(lcd, O_WRONLY);
	while (!err)
		err = pattern_draw(lcd, n++);
	return -err;
}

/* The writer never pauses and these buses are slow, so the unbind falls within a frame. */
TEST_F(unbound, blocked_callers_wake_and_the_pins_rest)
{
	struct display *lcd = &self->lcd;
	pid_t poller = child_start(lcd, wait_in_poll, 0);
	pid_t writer = child_start(lcd, wait_in_fsync, 0);

	/* A refresh is then always pending, and must not outlive the display. */
	ASSERT_EQ(0, display_set(lcd, "refresh_ms", "100"));
	sleep_ms(550);
	ASSERT_TRUE(child_running(poller) && child_running(writer));
	ASSERT_EQ(0, display_unbind(lcd));
	ASSERT_TRUE(display_no_breach(lcd));
	display_zero(lcd);
	EXPECT_EQ(ENODEV, child_wait(poller));
	EXPECT_EQ(ENODEV, child_wait(writer));

	sleep_ms(REST_MS);
	EXPECT_EQ(0, display_look(lcd)->calls.total);
	EXPECT_EQ(0, lcd->state.pins & (SIM_E1 | SIM_E2 | SIM_RW));
}

/* Every way into the driver, whether it is there or not. */
static int use_everything(struct display *lcd, int n)
{
	struct textlcd_frame frame;
	char text[512];

	for (srand48(n);; sleep_ms(1 + below(20))) {
		struct textlcd_glyph glyph = { .slot = TEXTLCD_SLOT_ANY, .height = 8 };
		struct textlcd_ram ram = {};
		u32 level = below(2);

		lcd->fd = display_open(lcd, O_RDWR | (below(2) ? O_NONBLOCK : 0));
		ioctl(lcd->fd, TEXTLCD_DEFINE_GLYPH, &glyph);
		pattern_write(lcd, below(100));
		ioctl(lcd->fd, TEXTLCD_SET_BACKLIGHT, &level);
		ioctl(lcd->fd, TEXTLCD_READ_RAM, &ram);
		ioctl(lcd->fd, TEXTLCD_GET_FRAME, &frame);
		if (read(lcd->fd, text, sizeof(text)) > 0)
			poll(&(struct pollfd){ .fd = lcd->fd, .events = POLLPRI }, 1, 5);
		display_set(lcd, "refresh_ms", "100");
		display_set(lcd, "idle_ms", below(2) ? "1" : "0");
		display_counter(lcd, "frames");
		file_write(level ? "1" : "0", "/sys/class/backlight/%s/brightness", lcd->name);
		close(lcd->fd);
	}
	return 0;
}

static void start_users(struct display *lcd, pid_t *users)
{
	for (unsigned int i = 0; i < USERS; i++)
		users[i] = child_start(lcd, use_everything, i);
}

/* Did all of them live until now? */
static bool stop_users(const pid_t *users)
{
	bool lived = true;

	for (unsigned int i = 0; i < USERS; i++)
		lived &= child_kill(users[i]) == KILLED;
	return lived;
}

static bool still_works(struct display *lcd)
{
	return !display_stop_refreshing(lcd) && !display_set(lcd, "idle_ms", "0") &&
	       !pattern_draw(lcd, 1) && pattern_shown(lcd, 1);
}

FIXTURE_VARIANT(loaded) { const char *node; bool on_i2c; };
DISPLAY_FIXTURE(loaded, variant->node);
FIXTURE_VARIANT_ADD(loaded, readable) { "lcd-read-4" };
FIXTURE_VARIANT_ADD(loaded, supplied) { "lcd-supplied" };
FIXTURE_VARIANT_ADD(loaded, pcf8574) { "lcd-pcf8574-read", true };
FIXTURE_VARIANT_ADD(loaded, aip31068) { "lifecycle-aip31068", true };

/*
 * It takes many rounds for a leak to show in the kernel's total. They would be slow on
 * I2C, and KASAN holds freed memory back. In both cases kmemleak is the judge.
 */
TEST_F(loaded, rebinding_leaks_nothing)
{
	bool weigh = !variant->on_i2c && !on_debug_kernel();
	unsigned int rounds = weigh ? 200 : 8;
	struct display *lcd = &self->lcd;
	long before = weigh ? kernel_memory_kib() : 0;
	pid_t users[USERS];

	start_users(lcd, users);
	for (unsigned int round = 0; round < rounds; round++) {
		sleep_ms(round * 13 % 90);
		ASSERT_EQ(0, display_unbind(lcd));
		ASSERT_EQ(0, display_look(lcd)->pins & (SIM_E1 | SIM_RW));
		ASSERT_EQ(0, display_bind(lcd));
	}
	EXPECT_TRUE(stop_users(users));
	EXPECT_TRUE(still_works(lcd));

	if (weigh)
		EXPECT_GT(before + rounds * 2, kernel_memory_kib());
}

static int remove_module(void)
{
	return syscall(SYS_delete_module, "textlcd", O_NONBLOCK) ? errno : 0;
}

TEST_F(loaded, rmmod_waits_for_the_last_file)
{
	struct display *lcd = &self->lcd;
	pid_t users[USERS];

	start_users(lcd, users);
	for (unsigned int round = 0; round < 2; round++) {
		sleep_ms(200);
		EXPECT_EQ(EWOULDBLOCK, remove_module());
		close(lcd->fd);
		lcd->fd = -1;

		/* Users come and go, and the module goes in a moment when they have all gone. */
		for (unsigned int i = 0; i < USERS; i++)
			kill(users[i], SIGSTOP);
		for (unsigned int tries = 0; remove_module(); tries++) {
			unsigned int i = tries % USERS;

			ASSERT_GT(100 * USERS, tries);
			child_kill(users[i]);
			users[i] = child_start(lcd, use_everything, i);
			kill(users[i], SIGSTOP);
		}
		for (unsigned int i = 0; i < USERS; i++)
			kill(users[i], SIGCONT);

		EXPECT_EQ(0, display_look(lcd)->pins & (SIM_E1 | SIM_RW));
		ASSERT_EQ(0, system("insmod /modules/textlcd.ko"));
		ASSERT_EQ(0, display_bind(lcd));
	}
	EXPECT_TRUE(stop_users(users));
	EXPECT_TRUE(still_works(lcd));
}

TEST_F(loaded, shutdown_leaves_the_last_word_and_no_work)
{
	struct display *lcd = &self->lcd;
	pid_t users[USERS];

	start_users(lcd, users);
	sleep_ms(300);
	ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_SHUTDOWN, lcd->node));
	ASSERT_TRUE(display_no_breach(lcd));
	display_zero(lcd);
	sleep_ms(300);
	EXPECT_TRUE(stop_users(users));
	sleep_ms(REST_MS);

	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(0, lcd->state.calls.total);
	EXPECT_EQ(0, lcd->state.pins & (SIM_E1 | SIM_RW | SIM_LIGHT));
}

DISPLAYS_FIXTURE(backpack);
DISPLAY_VARIANT(backpack, common, "lcd-backpack");
DISPLAY_VARIANT(backpack, other, "lcd-other-backpack");

/*
 * gpio-pcf857x raises every pin in its own shutdown, after the display's. That
 * starts a read, which leaves the text alone, and lights an active-high backlight.
 */
TEST_F(backpack, power_off_text_outlasts_the_shutdown_of_the_expander)
{
	const u32 pins = SIM_E1 | SIM_RS | SIM_RW | SIM_LIGHT;
	struct display *lcd = &self->lcd;
	const struct sim_counters *counters = &lcd->state.counters;

	ASSERT_EQ(0, pattern_draw(lcd, 1));
	ASSERT_EQ(0, ioctl(lcd->sim, LCDSIM_SHUTDOWN, lcd->node));
	EXPECT_GLASS(lcd, "Safe to unplug");
	EXPECT_EQ(pins, lcd->state.pins & pins);
	EXPECT_EQ(0, counters->breach[SIM_BREACH_CONTENTION]);
	display_zero(lcd);

	sleep_ms(60000);
	EXPECT_EQ(0, display_look(lcd)->calls.total);
}

/* As far as the devices, and back. */
static int suspend(void)
{
	return file_write("devices", "/sys/power/pm_test") ?:
	       file_write("freeze", "/sys/power/state") ?: file_write("none", "/sys/power/pm_test");
}

TEST_F(loaded, suspend_with_programs_at_work)
{
	struct display *lcd = &self->lcd;
	pid_t users[USERS];

	start_users(lcd, users);
	for (unsigned int round = 0; round < 2; round++) {
		sleep_ms(100 + round);
		EXPECT_EQ(0, suspend());
	}
	EXPECT_TRUE(stop_users(users));
	EXPECT_TRUE(still_works(lcd));
}

DISPLAYS_FIXTURE(asleep);
DISPLAY_VARIANT(asleep, 4bit, "lcd-16x2-4");
DISPLAY_VARIANT(asleep, 40x4, "lcd-40x4-8");
DISPLAY_VARIANT(asleep, supplied, "lcd-supplied");
DISPLAY_VARIANT(asleep, backpack, "lcd-backpack");
DISPLAY_VARIANT(asleep, pcf8574, "lcd-pcf8574");
DISPLAY_VARIANT(asleep, aip31068, "lifecycle-aip31068");

TEST_F(asleep, resume_restores_a_panel_that_lost_power)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, pattern_draw(lcd, 1));
	display_fault(lcd, SIM_FAULT_POWER_DIP, 0);
	sleep_ms(100);
	ASSERT_EQ(0, suspend());
	sleep_ms(1000);
	EXPECT_TRUE(pattern_shown(lcd, 1));
	if (lcd->info.capabilities & TEXTLCD_CAP_BACKLIGHT)
		EXPECT_TRUE(lcd->state.glass.backlight);
	EXPECT_EQ(0, lcd->state.counters.rw_rises);
}

DISPLAYS_FIXTURE(pwm);
DISPLAY_VARIANT(pwm, no_supply, "light-pwm");
DISPLAY_VARIANT(pwm, supplied, "light-pwm-supplied");

/* The simulated PWM chip refuses to suspend while a channel runs. */
TEST_F(pwm, channels_stop_for_suspend_and_come_back_as_they_were)
{
	struct display *lcd = &self->lcd;
	struct lcdsim_pwm before[LCDSIM_PWMS];

	memcpy(before, display_look(lcd)->pwm, sizeof(before));
	EXPECT_EQ(0, suspend());
	ASSERT_EQ(0, display_sync(lcd));
	for (unsigned int i = 0; i < LCDSIM_PWMS; i++) {
		EXPECT_TRUE(display_look(lcd)->pwm[i].enabled);
		EXPECT_EQ(before[i].duty_ns, lcd->state.pwm[i].duty_ns);
	}
}

#define FAILSLAB	"/sys/kernel/debug/failslab"

/* Make the @n'th allocation within @step fail. Returns false if it made fewer. */
static bool with_failure(unsigned int n, int (*step)(struct display *lcd), struct display *lcd,
			 int *result)
{
	int control = open("/proc/thread-self/fail-nth", O_RDWR);
	char text[16];
	bool failed;

	failed = write(control, text, sprintf(text, "%u", n)) > 0;
	*result = step(lcd);
	failed &= pread(control, text, sizeof(text), 0) > 0 && text[0] == '0';
	failed &= write(control, "0", 1) == 1;
	close(control);
	return failed;
}

static int bind_only(struct display *lcd)
{
	return rig_bind("textlcd", lcd->node);
}

static int use_once(struct display *lcd)
{
	struct textlcd_put put = { .at.row = 1, .length = 1, .data = "b" };
	int fd = display_open(lcd, O_RDWR), err = 0;
	struct textlcd_frame frame;
	char text[512];

	if (fd < 0)
		return fd;
	if (write(fd, "\fa", 2) < 0 || read(fd, text, sizeof(text)) < 0 ||
	    ioctl(fd, TEXTLCD_PUT, &put) || ioctl(fd, TEXTLCD_GET_FRAME, &frame) ||
	    ioctl(fd, TEXTLCD_SET_LAYER, &(struct textlcd_layer){}))
		err = -errno;
	close(fd);
	return err;
}

#define WITH_FAILSLAB(lcd) do {							\
	if (file_write("N", FAILSLAB "/ignore-gfp-wait") || file_write("0", FAILSLAB "/verbose")) \
		SKIP(_exit(KSFT_SKIP), "needs CONFIG_FAILSLAB");		\
	START_DISPLAY(lcd, "lcd-supplied");					\
} while (0)

DISPLAY_FIXTURE_WITH(no_memory, WITH_FAILSLAB(&self->lcd));

TEST_F(no_memory, in_probe)
{
	struct display *lcd = &self->lcd;
	unsigned int refused = 0;
	int err;

	ASSERT_EQ(0, display_unbind(lcd));
	for (unsigned int n = 1; with_failure(n, bind_only, lcd, &err); n++) {
		refused += !!err;
		display_unbind(lcd);
		ASSERT_FALSE(display_look(lcd)->supply_on);
	}
	EXPECT_LT(5, refused);
	ASSERT_EQ(0, err);
	ASSERT_EQ(0, display_unbind(lcd) ?: display_bind(lcd) ?: pattern_draw(lcd, 1));
	EXPECT_STREQ("lcd", lcd->name);
	EXPECT_TRUE(pattern_shown(lcd, 1));
}

TEST_F(no_memory, in_one_program)
{
	struct display *lcd = &self->lcd;
	unsigned int refused = 0;
	int err;

	for (unsigned int n = 1; with_failure(n, use_once, lcd, &err); n++) {
		refused += !!err;
		EXPECT_EQ(-ENOMEM, err ?: -ENOMEM);
		ASSERT_EQ(0, pattern_draw(lcd, n));
		ASSERT_TRUE(pattern_shown(lcd, n));
	}
	EXPECT_LT(1, refused);
	EXPECT_EQ(0, err ?: display_sync(lcd));
	EXPECT_GLASS(lcd, "a\nb");
}

TEST_HARNESS_MAIN
