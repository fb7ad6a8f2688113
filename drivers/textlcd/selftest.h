/* SPDX-License-Identifier: GPL-2.0 */
/* Tests the wiring of a readable panel. */
#ifndef TEXTLCD_SELFTEST_H
#define TEXTLCD_SELFTEST_H

#include "controller.h"
#include "uapi/textlcd.h"

/**
 * textlcd_selftest_wiring() - check every data line, without changing the glass
 * @ctl: the controllers, started
 * @chip: which one
 * @function: the function set in force
 *
 * Return: true if all work. The address counter, and so the cursor, has moved.
 */
bool textlcd_selftest_wiring(struct textlcd_controller *ctl, unsigned int chip, u8 function);

/**
 * textlcd_selftest_diagnose() - find out why a controller gives wrong answers
 * @ctl: the controllers; left in no known state
 * @chip: which one
 * @report: receives the finding
 */
void textlcd_selftest_diagnose(struct textlcd_controller *ctl, unsigned int chip,
			       struct textlcd_selftest *report);

#endif /* TEXTLCD_SELFTEST_H */
