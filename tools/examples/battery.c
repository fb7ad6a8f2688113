// SPDX-License-Identifier: GPL-2.0
/* Show a battery and its charge at the right of the top row. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/textlcd.h>

int main(void)
{
	struct textlcd_glyph battery = {
		.slot = 1,
		.height = 8,
		.rows = { 0x0e, 0x1b, 0x11, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f },
	};
	struct textlcd_info info;
	int lcd = open("/dev/lcd0", O_WRONLY);

	if (lcd < 0 || ioctl(lcd, TEXTLCD_GET_INFO, &info))
		err(1, "/dev/lcd0");
	if (ioctl(lcd, TEXTLCD_SET_GLYPH, &battery))
		err(1, "glyph");

	/* The move and the text go in one write, so no other writer comes between. */
	if (dprintf(lcd, "\033[Lx%uy0;%c%3d%%", info.columns - 5, battery.slot, 75) < 0)
		err(1, "write");

	/* Only fsync() and close() know whether it reached the glass. */
	if (close(lcd))
		err(1, "close");
	return 0;
}
