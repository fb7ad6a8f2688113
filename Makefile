# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
O ?= build

.DEFAULT_GOAL := modules
.PHONY: modules clean help

modules: ## Build the module for the running kernel, or for KDIR=
	$(MAKE) -C $(KDIR) M=$(CURDIR)/drivers/textlcd CONFIG_TEXTLCD=m modules

# kbuild's own clean needs a kernel tree, which may be gone by now.
clean: ## Remove what was built, but not the cache
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name Module.symvers -o -name modules.order \) -delete
	rm -rf build

help: ## List these targets
	@awk -F ':.* \043\043 ' 'NF == 2 { printf "  %-16s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

include tools/rules.mk tools/packaging/rules.mk tools/testing/rules.mk
