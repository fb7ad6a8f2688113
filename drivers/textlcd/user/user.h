/* SPDX-License-Identifier: GPL-2.0 */
/* What users touch: the node, its ioctls, the sysfs files and the LEDs. */
#ifndef TEXTLCD_USER_H
#define TEXTLCD_USER_H

#include <linux/fs.h>
#include <linux/sysfs.h>

struct textlcd;

extern const struct file_operations textlcd_fops;
extern const struct attribute_group *textlcd_groups[];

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
		  u64 *ticket);

/* Set the termios that describes terminal mode. */
void textlcd_tty_init(struct textlcd *lcd);

/**
 * textlcd_tty_ioctl() - carry out one of a terminal's ioctls
 * @lcd: the display, not locked
 * @cmd: the command
 * @arg: its argument
 *
 * Return: 0 or a negative errno; -ENOTTY if it is no terminal now, or for any
 * other command.
 */
int textlcd_tty_ioctl(struct textlcd *lcd, unsigned int cmd, void __user *arg);

/**
 * textlcd_led_register() - offer the LEDs, until unbind
 * @lcd: the display, whose device is added
 *
 * Return: 0, also if there is none to offer, or a negative errno.
 */
int textlcd_led_register(struct textlcd *lcd);

#endif /* TEXTLCD_USER_H */
