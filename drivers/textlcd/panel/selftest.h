/* SPDX-License-Identifier: GPL-2.0 */
/* Tests the wiring of a readable panel. */
#ifndef TEXTLCD_SELFTEST_H
#define TEXTLCD_SELFTEST_H

#include "../uapi/textlcd.h"
#include "link.h"

#define TEXTLCD_SELFTEST_CHECKS	7

/**
 * textlcd_selftest_check() - make one check of the data lines, without changing the glass
 * @link: the link, started
 * @ctl: which controller
 * @function: the function set in force
 * @n: which check; together they cover every line
 *
 * Return: true if it passed. The address counter, and so the cursor, has moved.
 */
bool textlcd_selftest_check(struct textlcd_link *link, unsigned int ctl, u8 function,
			    unsigned int n);

/**
 * textlcd_selftest_diagnose() - find out why a controller gives wrong answers
 * @link: the link; left in no known state
 * @ctl: which controller
 * @report: receives the finding
 */
void textlcd_selftest_diagnose(struct textlcd_link *link, unsigned int ctl,
			       struct textlcd_selftest *report);

#endif /* TEXTLCD_SELFTEST_H */
