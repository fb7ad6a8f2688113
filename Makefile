# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.DEFAULT_GOAL := modules
.PHONY: modules clean

modules:
	$(MAKE) -C $(KDIR) M=$(CURDIR)/drivers/textlcd CONFIG_TEXTLCD=m modules

# kbuild's own clean needs a kernel tree, which may be gone by now.
clean::
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name Module.symvers -o -name modules.order \) -delete
	rm -rf build

include $(wildcard tools/*.mk)
