# SPDX-License-Identifier: GPL-2.0

obj-m += hooks.o

ccflags-y := $(shell grep -A1 'int of_overlay_fdt_apply' $(srctree)/include/linux/of.h | \
	grep -q device_node && echo -DHAVE_OVERLAY_BASE)
