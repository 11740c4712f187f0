# SPDX-License-Identifier: GPL-2.0-only

CHECK_SUITES += $(addprefix tools/testing/system/,kernels.sh headers.sh harness.sh)
TEST_SUITES += $(addprefix tools/testing/system/,staged-install.sh pi.sh:6.12 demo.sh boot-overlays.sh)
LONG_SUITES_debian13 += tools/testing/system/debian13.sh
LONG_SUITES_packages += $(addprefix tools/testing/system/,packages.sh service.sh)
LONG_SUITES_kernels += $(addprefix tools/testing/system/,pi.sh:6.1 builds.sh)
