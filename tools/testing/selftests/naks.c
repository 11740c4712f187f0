// SPDX-License-Identifier: GPL-2.0-only
/* One byte of a refresh goes unacknowledged: each byte in turn, on each kind of I2C display. */

#include "lib/calls.h"
#include "lib/fixture.h"

#define TEXT		"12:34\nRAID ok"
#define MENDED_MS	2000

DISPLAYS_FIXTURE(refresh);
DISPLAY_VARIANT(refresh, backpack, "naks-plain");
DISPLAY_VARIANT(refresh, single_byte, "naks-single");
DISPLAY_VARIANT(refresh, read_enable, "naks-read");
DISPLAY_VARIANT(refresh, at_10_khz, "naks-slow");
DISPLAY_VARIANT(refresh, aip31068, "naks-aip31068");
DISPLAY_VARIANT(refresh, st7032, "naks-st7032");

/* Refresh is off, so only the recovery from the error can mend the glass. */
TEST_F(refresh, a_nak_at_any_byte_is_counted_and_mended_at_once)
{
	/* An odd step meets each phase of a character. */
	unsigned int step = on_debug_kernel() ? 97 : on_long_run() ? 1 : 13;
	struct display *lcd = &self->lcd;
	unsigned int bytes, naks = 0;

	ASSERT_EQ(0, display_print(lcd, "\f" TEXT));
	display_zero(lcd);
	ASSERT_EQ(0, display_refresh(lcd));
	/* The byte that a read brings is not the display's to acknowledge. */
	display_look(lcd);
	bytes = lcd->state.calls.bytes - lcd->state.calls.reads;
	ASSERT_LT(16, bytes);

	for (unsigned int byte = 0; byte < bytes; byte += step) {
		struct lcdsim_outage nak = { .calls = 1, .bytes = byte };

		ASSERT_EQ(0, call_file(lcd->sim, LCDSIM_OUTAGE, &nak));
		EXPECT_EQ(-EIO, display_refresh(lcd));
		sleep_ms(MENDED_MS);
		ASSERT_GLASS(lcd, TEXT)
			TH_LOG("byte %u of %u", byte, bytes);
		ASSERT_EQ(++naks, lcd->state.calls.failed);
		ASSERT_EQ(naks, display_counter(lcd, "errors"));
	}
}

TEST_HARNESS_MAIN
