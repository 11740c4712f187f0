# SPDX-License-Identifier: GPL-2.0-only

LAST_WORDS := tools/testing/last-words/run.sh

TEST_SUITES += $(LAST_WORDS):6.12:panic:reboot
LONG_SUITES_kernels += $(LAST_WORDS):6.12:poweroff $(LAST_WORDS):6.1:panic:reboot:poweroff
