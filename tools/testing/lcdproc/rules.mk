# SPDX-License-Identifier: GPL-2.0-only

TEST_SUITES += tools/testing/lcdproc/lcdproc.sh
