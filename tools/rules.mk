# SPDX-License-Identifier: GPL-2.0
#
# What is installed beside the module.

CFLAGS ?= -O2

.PHONY: lcdctl terminfo

lcdctl: $(O)/lcdctl ## Build lcdctl
terminfo: $(O)/terminfo/t/textlcd ## Compile the terminfo entries

# Programs include the header by the name that it is installed under.
$(O)/include/linux/textlcd.h: drivers/textlcd/uapi/textlcd.h
	install -D -m 644 $< $@

$(O)/lcdctl: $(wildcard tools/lcdctl/*.[ch] tools/lcdctl/*/*.[ch]) \
		$(O)/include/linux/textlcd.h
	$(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I$(O)/include \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)

$(O)/terminfo/t/textlcd: tools/terminfo/textlcd.ti
	mkdir -p $(O)/terminfo
	tic -o $(O)/terminfo $<
