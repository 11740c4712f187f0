# SPDX-License-Identifier: GPL-2.0-only

LCDCTL_SUITES := $(filter-out %/lib.sh,$(wildcard tools/testing/lcdctl/*.sh))

CHECK_SUITES += $(LCDCTL_SUITES)
