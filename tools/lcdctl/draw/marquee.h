/* SPDX-License-Identifier: GPL-2.0 */
/* Text that moves in steps, until something else is written in its place. */
#ifndef LCDCTL_MARQUEE_H
#define LCDCTL_MARQUEE_H

#include "frame.h"

/**
 * struct marquee - a place that is being drawn in
 * @lcd: the display
 * @area: the place
 * @watch: an epoll file that wakes at each write to the display
 * @frame: the step that is being drawn, or was last
 * @cursor: the display's cursor at the start
 * @cursor_moved: another program has moved it since
 */
struct marquee {
	struct lcd *lcd;
	struct area area;
	int watch;
	struct frame frame;
	struct textlcd_cursor cursor;
	bool cursor_moved;
};

/**
 * marquee_begin() - take a place, from the marquees that have it
 * @m: filled in
 * @lcd: the display
 * @area: the place, which each step must fill
 * @text: all that it will show, so that a refusal comes before any change
 */
void marquee_begin(struct marquee *m, struct lcd *lcd, struct area area, const wchar_t *text);

/**
 * marquee_rest() - wait, once &marquee.frame has been sent
 * @m: the marquee
 * @ms: how long the glass is to show this step
 *
 * If something else takes the place, the program ends here, with success.
 */
void marquee_rest(struct marquee *m, int ms);

#endif /* LCDCTL_MARQUEE_H */
