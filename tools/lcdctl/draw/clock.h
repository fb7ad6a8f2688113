/* SPDX-License-Identifier: GPL-2.0 */
/* Deadlines, for commands that keep running. */
#ifndef LCDCTL_CLOCK_H
#define LCDCTL_CLOCK_H

#include <time.h>

/**
 * clock_ms() - read a clock that nobody sets
 *
 * Return: milliseconds since some time in the past.
 */
static inline long long clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/**
 * clock_until() - make a timeout for poll() and its kin
 * @deadline: a time of clock_ms()
 *
 * Return: the milliseconds that are left, or 0.
 */
static inline int clock_until(long long deadline)
{
	long long left = deadline - clock_ms();

	return left > 0 ? left : 0;
}

#endif /* LCDCTL_CLOCK_H */
