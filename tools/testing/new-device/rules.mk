# SPDX-License-Identifier: GPL-2.0-only

TEST_SUITES += tools/testing/new-device/run.sh:6.12
LONG_SUITES_kernels += tools/testing/new-device/run.sh:6.1
