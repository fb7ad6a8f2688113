// SPDX-License-Identifier: GPL-2.0
/*
 * Claims are locks on bytes of the device node, two for each cell. They need no
 * other file, end with their process, and do not meet a user's flock(1).
 */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>

#include "claim.h"

#define HELD		0
#define WANTED		(TEXTLCD_MAX_ROWS * TEXTLCD_MAX_COLUMNS)

#define KNOCK_MS	10
#define MAX_KNOCKS	100

/* A write that changes nothing, and wakes a marquee. */
static const char knock[] = BORROW_CURSOR RETURN_CURSOR;

static struct flock row_lock(const struct area *area, unsigned int row, off_t kind, short type)
{
	return (struct flock){
		.l_type = type,
		.l_start = kind + (area->row + row) * TEXTLCD_MAX_COLUMNS + area->column,
		.l_len = area->width,
	};
}

static bool others_have(struct lcd *lcd, const struct area *area, off_t kind)
{
	for (unsigned int row = 0; row < area->height; row++) {
		struct flock lock = row_lock(area, row, kind, F_WRLCK);

		if (!fcntl(lcd->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK)
			return true;
	}
	return false;
}

static bool set_locks(struct lcd *lcd, const struct area *area, off_t kind, short type)
{
	for (unsigned int row = 0; row < area->height; row++) {
		struct flock lock = row_lock(area, row, kind, type);

		/* Any other failure means a kernel without locks, where nobody has any. */
		if (fcntl(lcd->fd, F_OFD_SETLK, &lock) && errno == EAGAIN)
			return false;
	}
	return true;
}

/* All rows or none, or two who have a row each would wait for one another. */
static bool take(struct lcd *lcd, const struct area *area, off_t kind)
{
	if (set_locks(lcd, area, kind, F_WRLCK))
		return true;
	set_locks(lcd, area, kind, F_UNLCK);
	return false;
}

void claim_cells(struct lcd *lcd, const struct area *area, bool hold)
{
	if (!hold && !others_have(lcd, area, HELD) && !others_have(lcd, area, WANTED))
		return;

	/* Whoever wanted the cells before has them first, so that the later text stays. */
	for (int knocks = 0; knocks < MAX_KNOCKS; knocks++) {
		if (take(lcd, area, WANTED) && take(lcd, area, HELD))
			break;
		lcd_write(lcd, knock, strlen(knock));
		poll(NULL, 0, KNOCK_MS);
	}
	set_locks(lcd, area, WANTED, F_UNLCK);
	if (!hold)
		set_locks(lcd, area, HELD, F_UNLCK);
}

bool claim_is_wanted(struct lcd *lcd, const struct area *area)
{
	return others_have(lcd, area, WANTED);
}
