/* SPDX-License-Identifier: GPL-2.0 */
/* The questions about a panel on a Pi's GPIOs. */
#ifndef LCDCTL_WIRES_H
#define LCDCTL_WIRES_H

#include "plan.h"

/**
 * wires_ask() - show the wiring, and learn where it differs
 * @plan: has the size, and gets the pins
 * @saved: what setup saved before, which gives the usual answers
 */
void wires_ask(struct plan *plan, const struct plan *saved);

/**
 * wires_ask_second_enable() - learn where E2 is, if the panel has one
 * @plan: has the size, and gets the pin
 * @saved: what setup saved before
 */
void wires_ask_second_enable(struct plan *plan, const struct plan *saved);

#endif /* LCDCTL_WIRES_H */
