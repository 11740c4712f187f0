#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A clock in big digits. Arguments go to lcdctl: try clock.sh --sim 16x2

while date +%H:%M; do
	sleep 1
done | lcdctl "$@" big --align center
