/* SPDX-License-Identifier: GPL-2.0 */
/* The ioctls of uapi/textlcd.h. */
#ifndef TEXTLCD_IOCTL_H
#define TEXTLCD_IOCTL_H

#include <linux/types.h>

struct textlcd;

/**
 * textlcd_ioctl() - carry out an ioctl
 * @lcd: the display, not locked
 * @cmd: the command
 * @arg: its argument
 * @writable: the file is open for writing
 * @ticket: receives, under the lock, that of any change for the glass to show
 *
 * Return: 0 or a negative errno.
 */
int textlcd_ioctl(struct textlcd *lcd, unsigned int cmd, void __user *arg, bool writable,
		  unsigned long *ticket);

#endif /* TEXTLCD_IOCTL_H */
