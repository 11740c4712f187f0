# SPDX-License-Identifier: GPL-2.0-only

lint: ## checkpatch, kernel-doc, sparse, shellcheck, flake8 and mypy
	@tools/suites.sh tools/lint/lint.sh

.PHONY: lint
