/* SPDX-License-Identifier: GPL-2.0-only */
/* kselftest's harness, with fixtures that start a display and end by checking its timing. */
#ifndef SELFTESTS_FIXTURE_H
#define SELFTESTS_FIXTURE_H

#include <fcntl.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"

#include "display.h"

/* Guest time is cheap, and on the debug kernel there is much of it. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

/* In a test or its setup: skip the test unless @node can be had. */
#define REQUIRE_DISPLAY(node) do {					\
	const char *_missing = display_missing(node);			\
									\
	if (_missing)							\
		SKIP(_exit(KSFT_SKIP), "%s", _missing);			\
} while (0)

#define START_DISPLAY(lcd, node) do {					\
	REQUIRE_DISPLAY(node);						\
	ASSERT_EQ(0, display_start(lcd, node));				\
} while (0)

/* For a test of the refresh that a display has by default. */
#define START_DISPLAY_AS_IS(lcd, node) do {				\
	REQUIRE_DISPLAY(node);						\
	ASSERT_EQ(0, display_power(lcd, node));				\
	ASSERT_EQ(0, display_bind_as_is(lcd));				\
	ASSERT_EQ(0, display_sync(lcd));				\
} while (0)

/* @start runs before each test. A test that provokes breaches ends with display_zero(). */
#define DISPLAY_FIXTURE_WITH(name, start)				\
	FIXTURE(name) { struct display lcd; };				\
	FIXTURE_SETUP(name) { start; }					\
	FIXTURE_TEARDOWN(name)						\
	{								\
		EXPECT_TRUE(display_no_breach(&self->lcd));		\
		display_stop(&self->lcd);				\
	}

/* Each TEST_F(name, ...) gets self->lcd, started on @node. */
#define DISPLAY_FIXTURE(name, node) \
	DISPLAY_FIXTURE_WITH(name, START_DISPLAY(&self->lcd, node))

/* The same, once for each DISPLAY_VARIANT(name, ...). */
#define DISPLAYS_FIXTURE(name)						\
	FIXTURE_VARIANT(name) { const char *node; };			\
	DISPLAY_FIXTURE(name, variant->node)

#define DISPLAY_VARIANT(name, label, node) FIXTURE_VARIANT_ADD(name, label) { node }

#define EXPECT_GLASS(lcd, rows)	EXPECT_TRUE(display_shows(lcd, rows))
#define ASSERT_GLASS(lcd, rows)	ASSERT_TRUE(display_shows(lcd, rows))

#endif
