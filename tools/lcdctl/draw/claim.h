/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How one lcdctl tells another that it wants the cells of a marquee.
 *
 * Reading the screen back is not enough for that: two titles may begin alike,
 * and a marquee may take a step just as the new text arrives. So it holds its
 * cells, and whoever wants them says so and waits until it has gone.
 */
#ifndef LCDCTL_CLAIM_H
#define LCDCTL_CLAIM_H

#include "../lcd.h"

/**
 * claim_cells() - make the marquees in an area end
 * @lcd: the display
 * @area: the cells that are about to be drawn
 * @hold: keep them until the display is closed, for a marquee
 *
 * One that does not answer, as after Ctrl-Z, is waited for only a second.
 */
void claim_cells(struct lcd *lcd, const struct area *area, bool hold);

/**
 * claim_is_wanted() - ask whether another lcdctl waits for cells
 * @lcd: the display
 * @area: the cells
 *
 * Return: true if it wants any of them. It writes to the display as it waits.
 */
bool claim_is_wanted(struct lcd *lcd, const struct area *area);

#endif /* LCDCTL_CLAIM_H */
