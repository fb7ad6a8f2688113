// SPDX-License-Identifier: GPL-2.0
/* The first number with % after it, or else a line that is only a number. */
#include "percent.h"

enum {
	BLANK,		/* a sign or a point here would begin a number */
	WORD,		/* here not, as in "part-2" and "wait...5%" */
	SIGN,
	POINT,		/* with no digit before it */
	DONE,		/* the line has had its value */
	WHOLE,		/* from here on there is a number */
	DECIMALS,
	AFTER,		/* blanks after it */
};

static bool give(const struct percent *line, double *value)
{
	/* pv goes past 100 when it was told too small a size. */
	*value = line->negative ? 0 : line->number < 100 ? line->number : 100;
	return true;
}

static void begin(struct percent *line, unsigned int state)
{
	*line = (struct percent){ state, .unit = 1, .wordy = line->wordy || line->state == AFTER };
}

static void take_digit(struct percent *line, int digit)
{
	if (line->state == BLANK || line->state == WORD || line->state == AFTER)
		begin(line, WHOLE);

	if (line->state == POINT || line->state == DECIMALS) {
		line->state = DECIMALS;
		line->unit /= 10;
		line->number += digit * line->unit;
	} else {
		line->state = WHOLE;
		line->number = line->number * 10 + digit;
	}
}

bool percent_take(struct percent *line, wchar_t ch, double *value)
{
	bool has_number = line->state >= WHOLE;
	bool may_begin = line->state == BLANK || line->state == AFTER;

	if (!ch || ch == '\n' || ch == '\r') {
		bool found = has_number && !line->wordy && give(line, value);

		*line = (struct percent){ };
		return found;
	}
	if (line->state == DONE)
		return false;

	if (ch >= '0' && ch <= '9') {
		take_digit(line, ch - '0');
	} else if (ch == '%' && has_number) {
		line->state = DONE;
		return give(line, value);
	} else if (ch == ' ' || ch == 0xa0 || ch == 0x202f) {
		/* French and German put one of these before the sign, and a comma for the point. */
		line->wordy |= line->state == SIGN || line->state == POINT;
		line->state = has_number ? AFTER : BLANK;
	} else if ((ch == '.' || ch == ',') && line->state == WHOLE) {
		line->state = DECIMALS;
	} else if ((ch == '.' || ch == '-' || ch == '+') && may_begin) {
		begin(line, ch == '.' ? POINT : SIGN);
		line->negative = ch == '-';
	} else {
		line->state = WORD;
		line->wordy = true;
	}
	return false;
}
