/* SPDX-License-Identifier: GPL-2.0 */
/* The properties that every kind of node has. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

struct textlcd;
struct textlcd_chip;
struct textlcd_parts;

/**
 * struct textlcd_defaults - how a kind of node starts
 * @chip: the controller, unless the node names another on the same kind of bus
 * @columns: the width, or 0 if the node must give one
 * @rows: likewise
 * @mode: TEXTLCD_MODE_*
 * @exec_time_us: unless the node or the chip has its own
 * @refresh_ms: the period of self-repair
 */
struct textlcd_defaults {
	const struct textlcd_chip *chip;
	unsigned int columns;
	unsigned int rows;
	unsigned int mode;
	unsigned int exec_time_us;
	unsigned int refresh_ms;
};

/**
 * textlcd_read_properties() - set a display up as its node says
 * @lcd: the display, not yet visible
 * @parts: has its bus, and receives its chip
 * @defaults: for what the node leaves out
 *
 * Return: 0, or -EINVAL after a line in the log that names the cure.
 */
int textlcd_read_properties(struct textlcd *lcd, struct textlcd_parts *parts,
			    const struct textlcd_defaults *defaults);

#endif /* TEXTLCD_PROPERTIES_H */
