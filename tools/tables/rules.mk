# SPDX-License-Identifier: GPL-2.0-only

tables: ## regenerate driver/core/tables.c from the font and the ROM data
	python3 -B tools/tables/generate.py tools/tables driver/core/tables.c

.PHONY: tables
