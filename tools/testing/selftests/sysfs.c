// SPDX-License-Identifier: GPL-2.0-only
/* The attributes in /sys/class/misc/lcd, and their defaults from the device tree. */

#include <sys/stat.h>

#include "lib/calls.h"
#include "lib/fixture.h"
#include "lib/legible.h"

static const char *const attributes[] = {
	"columns", "rows", "rom", "utf8", "overflow", "refresh_ms", "idle_ms",
};

/* One attribute, or with NULL all of them. */
static const char *shown(const struct display *lcd, const char *name)
{
	static char text[256];

	text[0] = '\0';
	for (unsigned int i = 0; i < ARRAY_SIZE(attributes); i++)
		if (!name || !strcmp(name, attributes[i]))
			file_read(text + strlen(text), 32, "/sys/class/misc/%s/%s", lcd->name,
				  attributes[i]);
	return text;
}

FIXTURE_VARIANT(defaults) {
	const char *node;
	const char *values;
};

DISPLAY_FIXTURE_WITH(defaults, START_DISPLAY_AS_IS(&self->lcd, variant->node));
FIXTURE_VARIANT_ADD(defaults, plain) { "lcd-20x4-4", "20\n4\na00\n1\nclip\n5000\n0\n" };
FIXTURE_VARIANT_ADD(defaults, pled) { "lcd-cfap1602a", "16\n2\na00\n1\nclip\n0\n0\n" };
FIXTURE_VARIANT_ADD(defaults, oled) { "lcd-ws0010-8", "16\n2\na00\n1\nclip\n0\n0\n" };
FIXTURE_VARIANT_ADD(defaults, module) { "lcd-cfah1604b", "16\n4\nst7066-0b\n1\nclip\n5000\n0\n" };
FIXTURE_VARIANT_ADD(defaults, tree) { "probe-settings", "16\n2\na02\n0\nscroll\n250\n60000\n" };

TEST_F(defaults, are_bare_values)
{
	EXPECT_STREQ(variant->values, shown(&self->lcd, NULL));
}

DISPLAY_FIXTURE(tree, "probe-settings");

TEST_F(tree, settings_take_effect)
{
	ASSERT_EQ(0, display_print(&self->lcd, "one\ntwo\n°\e%G°"));
	EXPECT_GLASS(&self->lcd, "two\n\302\260\260");
}

DISPLAY_FIXTURE(sysfs, "lcd-16x2-4");

TEST_F(sysfs, good_values_read_back_with_or_without_a_newline)
{
	static const char *const values[][2] = {
		{ "rom", "a02" }, { "rom", "st7066-0b" }, { "rom", "cyrillic" }, { "rom", "ascii" },
		{ "rom", "a00" }, { "utf8", "0" }, { "utf8", "1" }, { "overflow", "wrap" },
		{ "overflow", "scroll" }, { "overflow", "wide" }, { "overflow", "clip" },
		{ "refresh_ms", "100" }, { "refresh_ms", "86400000" }, { "refresh_ms", "0" },
		{ "idle_ms", "1" }, { "idle_ms", "86400000" }, { "idle_ms", "0" },
	};
	char line[32];

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(values); i++) {
		const char *const *pair = values[i % ARRAY_SIZE(values)];
		const char *value = i < ARRAY_SIZE(values) ? line : pair[1];

		sprintf(line, "%s\n", pair[1]);
		EXPECT_EQ(0, display_set(&self->lcd, pair[0], value));
		EXPECT_STREQ(line, shown(&self->lcd, pair[0]));
	}
}

TEST_F(sysfs, bad_values_are_einval_and_change_nothing)
{
	static const char *const values[][2] = {
		{ "rom", "a0" }, { "rom", "a000" }, { "rom", "\n" }, { "rom", "a02 a00" },
		{ "utf8", "2" }, { "utf8", "\n" }, { "overflow", "1" }, { "overflow", "wrapped" },
		{ "refresh_ms", "99" }, { "refresh_ms", "86400001" }, { "refresh_ms", "-100" },
		{ "refresh_ms", "4294967396" }, { "refresh_ms", "500ms" }, { "refresh_ms", "\n" },
		{ "idle_ms", "86400001" }, { "idle_ms", "-1" }, { "idle_ms", "1.5" },
	};

	ASSERT_EQ(0, display_set(&self->lcd, "refresh_ms", "5000"));
	for (unsigned int i = 0; i < ARRAY_SIZE(values); i++) {
		EXPECT_EQ(-EINVAL, display_set(&self->lcd, values[i][0], values[i][1]))
			TH_LOG("%s took %s", values[i][0], values[i][1]);
	}
	EXPECT_STREQ("16\n2\na00\n1\nclip\n5000\n0\n", shown(&self->lcd, NULL));
}

TEST_F(sysfs, the_size_is_read_only_and_the_rest_is_the_owners)
{
	struct stat status;
	char path[64];

	for (unsigned int i = 0; i < ARRAY_SIZE(attributes); i++) {
		sprintf(path, "/sys/class/misc/lcd/%s", attributes[i]);
		ASSERT_EQ(0, stat(path, &status));
		EXPECT_EQ(i < 2 ? 0444 : 0644, status.st_mode & 0777);
	}
}

TEST_F(sysfs, utf8_is_the_default_for_files_opened_later)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_set(lcd, "utf8", "0"));
	ASSERT_EQ(0, display_print(lcd, "°"));
	ASSERT_EQ(0, file_write("°~", "/dev/lcd"));
	ASSERT_EQ(0, file_write("\e%G°", "/dev/lcd"));
	EXPECT_READS(lcd, "°\uf0c2\uf0b0\uf07e°");
}

TEST_F(sysfs, overflow_is_the_ioctls_too)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_set(lcd, "overflow", "wide"));
	EXPECT_EQ(TEXTLCD_OVERFLOW_WIDE, get(lcd, TEXTLCD_GET_OVERFLOW));
	ASSERT_EQ(0, set(lcd, TEXTLCD_SET_OVERFLOW, TEXTLCD_OVERFLOW_WRAP));
	EXPECT_STREQ("wrap\n", shown(lcd, "overflow"));
}

TEST_F(sysfs, a_new_rom_redraws_unasked)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "21°C"));
	ASSERT_EQ(0, display_set(lcd, "rom", "a02"));
	sleep_ms(1000);
	EXPECT_GLASS(lcd, "21\260C");
}

DISPLAYS_FIXTURE(ws0010);
DISPLAY_VARIANT(ws0010, 4bit, "lcd-ws0010-4");
DISPLAY_VARIANT(ws0010, 8bit, "lcd-ws0010-8");

TEST_F(ws0010, font_table_follows_the_rom)
{
	struct display *lcd = &self->lcd;
	const struct sim_registers *chip = &lcd->state.glass.chip[0];

	ASSERT_EQ(0, display_print(lcd, "Жук"));
	ASSERT_EQ(0, display_set(lcd, "rom", "cyrillic") ?: display_sync(lcd));
	EXPECT_GLASS(lcd, "\243y\272");
	EXPECT_EQ(2, chip->font_table);

	ASSERT_EQ(0, display_set(lcd, "rom", "a00") ?: display_print(lcd, "\fア"));
	EXPECT_GLASS(lcd, "\261");
	EXPECT_EQ(0, chip->font_table);
}

DISPLAY_FIXTURE(ws0010_cyrillic, "lcd-ws0010-cyrillic");

TEST_F(ws0010_cyrillic, font_table_is_set_at_probe_and_after_a_power_dip)
{
	struct display *lcd = &self->lcd;

	EXPECT_EQ(2, display_look(lcd)->glass.chip[0].font_table);
	display_fault(lcd, SIM_FAULT_POWER_DIP, 0);
	ASSERT_EQ(0, display_refresh(lcd));
	EXPECT_EQ(2, display_look(lcd)->glass.chip[0].font_table);
}

TEST_F(sysfs, refresh_ms_0_is_off)
{
	struct display *lcd = &self->lcd;

	display_zero(lcd);
	ASSERT_EQ(0, display_set(lcd, "refresh_ms", "200"));
	sleep_ms(1000);
	EXPECT_LT(0, display_look(lcd)->counters.data_writes);
	ASSERT_EQ(0, display_stop_refreshing(lcd));
	display_zero(lcd);
	sleep_ms(6000);
	EXPECT_EQ(0, display_look(lcd)->calls.total);
}

TEST_HARNESS_MAIN
