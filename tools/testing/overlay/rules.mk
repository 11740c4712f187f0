# SPDX-License-Identifier: GPL-2.0-only

TEST_SUITES += tools/testing/overlay/overlays.sh tools/testing/overlay/binding.sh
LONG_SUITES_debug += tools/testing/overlay/running.sh
