# SPDX-License-Identifier: GPL-2.0-only

RELEASES := $(notdir $(wildcard tools/testing/releases/[0-9]*))

TEST_SUITES += $(RELEASES:%=tools/testing/releases/host.sh:%)
TEST_SUITES += tools/testing/releases/module.sh
