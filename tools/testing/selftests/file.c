// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd as a file: write, read, poll, fsync and close. */

#include <poll.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "lib/calls.h"
#include "lib/fixture.h"
#include "lib/legible.h"

#define ROW		"0123456789abcdefghij"
#define FRAME		ROW "\n" ROW "\n" ROW "\n" ROW
#define PAD		"             "
#define PADDED		"one" PAD "\ntwo" PAD "\n"

static bool send(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == strlen(text);
}

static int events(int fd, int timeout_ms)
{
	struct pollfd file = { .fd = fd, .events = POLLPRI };

	return poll(&file, 1, timeout_ms) < 0 ? -1 : file.revents;
}

DISPLAY_FIXTURE_WITH(file, START_DISPLAY(&self->lcd, "lcd-16x2-4");
		     ASSERT_EQ(0, display_print(&self->lcd, "one\ntwo")));

TEST_F(file, read_gives_full_rows_and_then_ends)
{
	char text[64] = "";

	ASSERT_EQ(strlen(PADDED), read(self->lcd.fd, text, sizeof(text)));
	EXPECT_STREQ(PADDED, text);
	EXPECT_EQ(0, read(self->lcd.fd, text, sizeof(text)));
	EXPECT_EQ(0, pread(self->lcd.fd, text, sizeof(text), 1LL << 40));
}

TEST_F(file, read_gives_the_visible_part_and_leaves_the_bus_alone)
{
	struct display *lcd = &self->lcd;
	char text[64];

	ASSERT_EQ(0, display_print(lcd, "\f#one\n#two\e[LL"));
	display_zero(lcd);
	ASSERT_LT(0, display_text(lcd, text, sizeof(text)));
	EXPECT_STREQ(PADDED, text);
	EXPECT_EQ(0, display_look(lcd)->calls.total);
}

TEST_F(file, a_read_at_offset_0_takes_the_snapshot)
{
	struct display *lcd = &self->lcd;
	char text[64] = "";

	ASSERT_EQ(2, read(lcd->fd, text, 2));
	ASSERT_EQ(0, display_print(lcd, "\fŁódź"));
	for (char *next = text + 2; read(lcd->fd, next, 1) == 1; next++)
		;
	EXPECT_STREQ(PADDED, text);

	ASSERT_EQ(0, lseek(lcd->fd, 0, SEEK_SET));
	ASSERT_LT(0, read(lcd->fd, text, sizeof(text)));
	EXPECT_EQ(0, strncmp("Łódź ", text, strlen("Łódź ")));
}

TEST_F(file, write_neither_moves_nor_heeds_the_offset)
{
	struct display *lcd = &self->lcd;

	EXPECT_EQ(0, lseek(lcd->fd, 0, SEEK_CUR));
	ASSERT_EQ(5, lseek(lcd->fd, 5, SEEK_SET));
	ASSERT_EQ(0, display_print(lcd, "!"));
	EXPECT_EQ(5, lseek(lcd->fd, 0, SEEK_CUR));
	EXPECT_GLASS(lcd, "one\ntwo!");
}

TEST_F(file, open_and_close_clear_nothing)
{
	struct display *lcd = &self->lcd;
	int other;

	close(lcd->fd);
	other = display_open(lcd, O_WRONLY | O_TRUNC);
	EXPECT_EQ(0, write(other, "", 0));
	EXPECT_EQ(0, close(other));
	lcd->fd = display_open(lcd, O_WRONLY | O_APPEND);
	ASSERT_EQ(0, display_print(lcd, "!"));
	EXPECT_GLASS(lcd, "one\ntwo!");
}

TEST_F(file, poll_tells_of_a_change_since_the_snapshot)
{
	struct display *lcd = &self->lcd;
	int reader = display_open(lcd, O_RDONLY);
	char byte;

	ASSERT_EQ(1, pread(reader, &byte, 1, 0));
	EXPECT_EQ(0, events(reader, 0));
	ASSERT_EQ(0, display_refresh(lcd));
	ASSERT_EQ(0, display_print(lcd, "\fone\ntwo"));
	EXPECT_EQ(0, events(reader, 0));

	ASSERT_EQ(0, display_print(lcd, "!"));
	EXPECT_EQ(POLLPRI, events(reader, 0));
	ASSERT_EQ(1, pread(reader, &byte, 1, 1));
	EXPECT_EQ(POLLPRI, events(reader, 0));
	ASSERT_EQ(1, pread(reader, &byte, 1, 0));
	EXPECT_EQ(0, events(reader, 0));
	close(reader);
}

TEST_F(file, poll_wakes_at_a_change_and_at_unbind)
{
	struct display *lcd = &self->lcd;
	char byte;

	for (int unbind = 0; unbind < 2; unbind++) {
		ASSERT_EQ(1, pread(lcd->fd, &byte, 1, 0));
		if (!fork()) {
			sleep_ms(100);
			_exit(unbind ? display_unbind(lcd) : put(lcd, 0, 0, 0, "O"));
		}
		EXPECT_TRUE(events(lcd->fd, 60000) & (unbind ? POLLERR : POLLPRI));
		ASSERT_LT(0, wait(NULL));
	}
}

TEST_F(file, poll_is_always_ready_to_read_and_write)
{
	struct pollfd file = { .fd = self->lcd.fd, .events = POLLIN | POLLOUT };

	ASSERT_EQ(1, poll(&file, 1, 0));
	EXPECT_EQ(POLLIN | POLLOUT, file.revents);
}

TEST_F(file, a_clear_and_its_redraw_merge)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "\fone\ntwo"));
	display_watch(lcd);
	ASSERT_TRUE(send(lcd->fd, "\f"));
	sleep_ms(2);
	ASSERT_TRUE(send(lcd->fd, "one\ntoo"));
	ASSERT_EQ(0, display_sync(lcd));
	EXPECT_GLASS(lcd, "one\ntoo");
	EXPECT_EQ(1, lcd->state.watch.changes);
}

TEST_F(file, a_shorter_number_touches_only_its_own_cells)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "\fFan 1000\nPump 12\n"));
	display_zero(lcd);
	display_watch(lcd);
	ASSERT_EQ(0, display_print(lcd, "\fFan 100\nPump 12\n"));
	EXPECT_GLASS(lcd, "Fan 100\nPump 12");
	EXPECT_EQ(1, lcd->state.counters.data_writes);
	EXPECT_EQ(1, lcd->state.watch.changes);
	EXPECT_EQ(0, lcd->state.watch.blankings);
}

TEST_F(file, writev_is_one_write)
{
	struct iovec parts[] = { { "\f21\302", 4 }, { "\260C", 2 } };
	struct display *lcd = &self->lcd;

	ASSERT_EQ(6, writev(lcd->fd, parts, ARRAY_SIZE(parts)));
	ASSERT_EQ(0, display_sync(lcd));
	EXPECT_READS(lcd, "21°C");
}

TEST_F(file, a_long_write_is_taken_whole_and_its_seam_does_not_show)
{
	static const char end[] = "\f5 €";
	struct display *lcd = &self->lcd;
	char text[4097];

	memset(text, 'x', sizeof(text));
	memcpy(text + sizeof(text) - strlen(end), end, strlen(end));
	ASSERT_EQ(0, display_write(lcd, text, sizeof(text)));
	EXPECT_READS(lcd, "5 €");
}

/* On this chip a frame takes a large part of a second, so it shows who waits for it. */
DISPLAY_FIXTURE(slow, "lcd-sleeping");

static bool frame_is_out(struct display *lcd)
{
	return display_look(lcd)->glass.code[79] == 'j' && lcd->state.glass.code[59] == 'j';
}

TEST_F(slow, write_does_not_wait_and_the_panel_follows)
{
	ASSERT_TRUE(send(self->lcd.fd, FRAME));
	EXPECT_FALSE(frame_is_out(&self->lcd));
	sleep_ms(3000);
	EXPECT_GLASS(&self->lcd, FRAME);
}

TEST_F(slow, fsync_waits)
{
	ASSERT_TRUE(send(self->lcd.fd, FRAME));
	ASSERT_EQ(0, fsync(self->lcd.fd));
	EXPECT_GLASS(&self->lcd, FRAME);
}

TEST_F(slow, o_sync_waits_in_write_and_ioctl)
{
	int fd = display_open(&self->lcd, O_WRONLY | O_SYNC);

	ASSERT_TRUE(send(fd, FRAME));
	EXPECT_GLASS(&self->lcd, FRAME);
	ASSERT_EQ(0, call_file(fd, TEXTLCD_CLEAR, NULL));
	EXPECT_GLASS(&self->lcd, "");
	close(fd);
}

TEST_F(slow, close_waits_after_write_and_ioctl)
{
	int fd = display_open(&self->lcd, O_WRONLY);

	ASSERT_TRUE(send(fd, FRAME));
	ASSERT_EQ(0, close(fd));
	EXPECT_GLASS(&self->lcd, FRAME);

	fd = display_open(&self->lcd, O_WRONLY);
	ASSERT_EQ(0, call_file(fd, TEXTLCD_CLEAR, NULL));
	ASSERT_EQ(0, close(fd));
	EXPECT_GLASS(&self->lcd, "");
}

TEST_F(slow, close_does_not_wait_with_o_nonblock_or_for_others)
{
	int hasty = display_open(&self->lcd, O_WRONLY | O_NONBLOCK);
	int idle = display_open(&self->lcd, O_RDWR);

	ASSERT_TRUE(send(hasty, FRAME));
	ASSERT_EQ(0, close(hasty));
	ASSERT_EQ(0, close(idle));
	EXPECT_FALSE(frame_is_out(&self->lcd));
	ASSERT_EQ(0, display_sync(&self->lcd));
	EXPECT_GLASS(&self->lcd, FRAME);
}

TEST_F(slow, close_reports_a_bus_error)
{
	struct display *lcd = &self->lcd;
	int fd = display_open(lcd, O_WRONLY);

	display_outage(lcd, 0, ~0U);
	ASSERT_TRUE(send(fd, FRAME));
	EXPECT_EQ(-1, close(fd));
	display_outage(lcd, 0, 0);
	ASSERT_EQ(0, display_sync(lcd));
	EXPECT_GLASS(lcd, FRAME);
}

TEST_HARNESS_MAIN
