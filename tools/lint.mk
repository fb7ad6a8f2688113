# SPDX-License-Identifier: GPL-2.0
# make lint: style, types and the manual. sparse and W=1 are in make test-builds.

O ?= build

.PHONY: lint
lint:
	@O='$(O)' tools/testing/lint.sh
