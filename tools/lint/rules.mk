# SPDX-License-Identifier: GPL-2.0-only

lint: ## checkpatch, kernel-doc, sparse, shellcheck, flake8 and mypy
	@$(call run_suites,1200,1,tools/lint/lint.sh)

.PHONY: lint

CI_SUITES += tools/lint/lint.sh
