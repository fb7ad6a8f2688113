/* SPDX-License-Identifier: GPL-2.0 */
/* The questions about a panel on a Pi's GPIOs. */
#ifndef LCDCTL_WIRES_H
#define LCDCTL_WIRES_H

#include "plan.h"

/**
 * wires_show() - show the usual wiring, or end the program if this machine cannot have it
 */
void wires_show(void);

/**
 * wires_ask() - learn the pins that are not yet known, and see that all are free
 * @plan: has the size, and gets the pins
 * @saved: what setup saved before, which gives the usual answers
 */
void wires_ask(struct plan *plan, const struct plan *saved);

#endif /* LCDCTL_WIRES_H */
