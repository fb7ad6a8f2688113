/* SPDX-License-Identifier: GPL-2.0 */
/* Just enough of a terminal for programs to line-buffer, and to learn the size. */
#ifndef TEXTLCD_TTY_H
#define TEXTLCD_TTY_H

#include <linux/termios.h>
#include <linux/types.h>

struct textlcd;

/**
 * union textlcd_termios - the modes, in either of the forms that programs use
 * @old: for TCGETS; it is the start of @new
 * @new: for TCGETS2
 */
union textlcd_termios {
	struct termios old;
#ifdef TCGETS2
	struct termios2 new;
#endif
};

/**
 * struct textlcd_tty - what a display answers as a terminal
 * @enabled: it does so, in terminal mode
 * @termios: as last set. Programs check that, but it has no effect.
 */
struct textlcd_tty {
	bool enabled;
	union textlcd_termios termios;
};

/**
 * textlcd_tty_init() - set the modes that describe terminal mode
 * @tty: the terminal, all zero
 * @enabled: whether it answers
 */
void textlcd_tty_init(struct textlcd_tty *tty, bool enabled);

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

#endif /* TEXTLCD_TTY_H */
