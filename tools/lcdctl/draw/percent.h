/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the percentage in each line of a program's progress report. */
#ifndef LCDCTL_PERCENT_H
#define LCDCTL_PERCENT_H

#include <stdbool.h>
#include <wchar.h>

/**
 * struct percent - a line so far; starts as zero
 * @state: where in or after a number the last character was
 * @number: that number, without its sign
 * @negative: its sign
 * @unit: the worth of its last decimal
 * @wordy: the line holds something besides
 */
struct percent {
	unsigned int state;
	double number;
	bool negative;
	double unit;
	bool wordy;
};

/**
 * percent_take() - read the next character
 * @line: the line so far
 * @ch: the character; '\n', '\r' and 0 end the line
 * @value: filled in, from 0 to 100, as soon as the line's value is known
 *
 * Return: whether it was filled in, which is at most once for a line.
 */
bool percent_take(struct percent *line, wchar_t ch, double *value);

#endif /* LCDCTL_PERCENT_H */
