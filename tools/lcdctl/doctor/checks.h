/* SPDX-License-Identifier: GPL-2.0 */
/* The doctor's checks, in their order. One that returns has found nothing wrong. */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include <stdnoreturn.h>

/**
 * well() - report a step that is in order
 * @step: its name
 * @finding: what was seen
 */
void well(const char *step, const char *finding);

/**
 * ill() - report the first thing that is wrong, and end the program
 * @step: its name
 * @finding: what was seen
 * @cure: what to do
 */
noreturn void ill(const char *step, const char *finding, const char *cure);

/**
 * check_module() - see that the running kernel has the module, or could have
 */
void check_module(void);

/**
 * check_devices() - see that the kernel knows of a display, and that textlcd has each
 */
void check_devices(void);

/**
 * check_overlays() - look for mistakes in the lines of config.txt that load our overlays
 *
 * Return: the first of those lines that is under a filter, else the first; or NULL.
 */
const struct config_line *check_overlays(void);

/**
 * check_display() - go from a display's node to its panel
 * @folder: the display in sysfs
 */
void check_display(const char *folder);

#endif /* LCDCTL_CHECKS_H */
