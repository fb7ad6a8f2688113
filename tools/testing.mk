# SPDX-License-Identifier: GPL-2.0
#
# User-mode Linux: `make test`, `make demo` and `make bench`.

O ?= build

uml-python = tools/testing/need.sh python3 && O='$(abspath $(O))' /usr/bin/python3 -B

.PHONY: test test-programs demo bench

# Programs that the end-to-end tests run add themselves to this, and are built in $(O).
test-programs::

test: test-programs
	@$(uml-python) tools/testing/run.py $(if $(filter 1,$(V)),--verbose) $(TESTS)

bench:
	@$(uml-python) tools/testing/bench.py

# These go through the environment unexpanded, so neither make nor a shell interprets them.
override PANEL := $(value PANEL)
override RUN := $(value RUN)
override PNG := $(value PNG)
export PANEL RUN PNG

demo: MAKEOVERRIDES :=
demo:
	@tools/testing/need.sh gcc libc6-dev ncurses-bin
	@$(MAKE) -s --no-print-directory O='$(O)' lcdctl terminfo
	@$(uml-python) tools/testing/demo.py $${PANEL:+"--panel=$$PANEL"} $${RUN:+"--run=$$RUN"} \
		$${PNG:+"--png=$$PNG"}
