# SPDX-License-Identifier: GPL-2.0
#
# User space: `make lcdctl` and `make terminfo`.

O ?= build
CFLAGS ?= -O2

.PHONY: lcdctl terminfo

lcdctl: $(O)/lcdctl
terminfo: $(O)/terminfo/t/textlcd

# Programs include the header by the name that it is installed under.
$(O)/include/linux/textlcd.h: drivers/textlcd/uapi/textlcd.h
	install -D -m 644 $< $@

$(O)/lcdctl: $(wildcard tools/lcdctl/*.[ch]) $(O)/include/linux/textlcd.h
	$(CC) -std=gnu11 -Wall -Wextra -D_FILE_OFFSET_BITS=64 -I$(O)/include $(CPPFLAGS) $(CFLAGS) \
		$(LDFLAGS) -o $@ $(filter %.c,$^) $(LDLIBS)

$(O)/terminfo/t/textlcd: tools/terminfo/textlcd.ti
	mkdir -p $(O)/terminfo
	tic -o $(O)/terminfo $<

test-programs:: lcdctl terminfo $(O)/lcdproc/LCDd

# Unpacked, because installing Debian's package would start a daemon on the host.
$(O)/lcdproc/LCDd:
	@root=; if command -v apt-get >/dev/null; then \
		root=$$(tools/testing/builds/debian.sh root "$$(dpkg --print-architecture)" lcdproc); \
	fi && install -D -t $(@D) $$(find "$$root"/usr/lib* -path '*/lcdproc/curses.so') \
		"$$root/usr/sbin/LCDd"
