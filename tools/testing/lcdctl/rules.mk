# SPDX-License-Identifier: GPL-2.0-only

LCDCTL_SUITES := $(filter-out %/lib.sh,$(wildcard tools/testing/lcdctl/*.sh))

# Those of config.txt would take a quarter of the minute that `make check` has.
CONFIG_TXT_SUITES := $(addprefix tools/testing/lcdctl/,setup.sh bootconfig.sh)

CHECK_SUITES += $(filter-out $(CONFIG_TXT_SUITES),$(LCDCTL_SUITES))
TEST_SUITES += $(CONFIG_TXT_SUITES)
